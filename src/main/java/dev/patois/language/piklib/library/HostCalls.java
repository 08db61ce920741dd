package dev.patois.language.piklib.library;

import dev.patois.runtime.HostCallable;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Host;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.StringJoiner;

/** Hands a call to the host. With no host, the call is printed. */
final class HostCalls {
  private HostCalls() {}

  static Value call(String object, Invocation call) {
    Machine machine = call.world().machine;
    Host host = machine.environment().host();
    String label = object + "^" + call.method();
    if (host != null) {
      return new HostCallable(label, values -> host.call(object, call.method(), values))
          .call(call.arguments(), machine);
    }
    StringJoiner line = new StringJoiner(",", label + "(", ")\n");
    for (Value argument : call.arguments()) {
      line.add(argument instanceof StringValue ? "\"" + argument + "\"" : machine.text(argument));
      machine.reserve(line.length());
    }
    machine.print(line.toString());
    return NullValue.NULL;
  }
}
