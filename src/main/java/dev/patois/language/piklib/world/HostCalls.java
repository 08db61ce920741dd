package dev.patois.language.piklib.world;

import dev.patois.runtime.HostCallable;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Host;
import dev.patois.semantics.Context;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.StringJoiner;

/** Hands a call to the host. With no host, the call is printed. */
public final class HostCalls {
  private HostCalls() {}

  public static Value call(PiklibObject object, Invocation call) {
    return call(object.name(), call);
  }

  public static Value call(String object, Invocation call) {
    Machine machine = call.context();
    Host host = machine.environment().host();
    String label = object + "^" + call.method();
    if (host != null) {
      return new HostCallable(label, values -> host.call(object, call.method(), values))
          .call(call.arguments(), machine);
    }
    machine.print(label + argumentList(call.arguments(), machine) + "\n");
    return NullValue.NULL;
  }

  /** Values in parentheses, with each STRING in quotes. */
  public static String argumentList(Value[] arguments, Context context) {
    StringJoiner list = new StringJoiner(",", "(", ")");
    for (Value argument : arguments) {
      list.add(shown(argument, context));
      context.reserve(list.length());
    }
    return list.toString();
  }

  public static String shown(Value value, Context context) {
    return value instanceof StringValue ? "\"" + value + "\"" : context.text(value);
  }
}
