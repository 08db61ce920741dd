package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.HostCallable;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.HostFunction;
import dev.patois.semantics.Builtin;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of something that the library or a module provides.
 *
 * @param names for each argument that is a variable, its name
 */
public record BuiltinCall(
    String name, Builtin builtin, Code[] arguments, List<@Nullable String> names, Span span)
    implements Code {

  @Override
  public Value run(Frame frame) {
    Value[] values = new Value[arguments.length];
    for (int i = 0; i < values.length; i++) {
      Value value = arguments[i].run(frame);
      values[i] = builtin.takesText() ? text(value, frame.machine) : value;
    }
    return call(values, frame.machine);
  }

  public Value text(Value value, Machine machine) {
    try {
      return machine.string(value);
    } catch (Fault fault) {
      throw fault.at(span);
    }
  }

  public Value call(Value[] values, Machine machine) {
    try {
      return builtin.call(name, values, machine);
    } catch (Fault fault) {
      throw place(fault);
    }
  }

  public Fault place(Fault fault) {
    return fault.naming(names).at(span);
  }

  /** Stands in for a built-in that the dialect lacks. The host may supply a function for it. */
  public static Builtin missing(String name) {
    return Builtin.atLeast(
        0,
        (arguments, context) -> {
          Machine machine = (Machine) context;
          if (machine.supplied(name) instanceof HostFunction function) {
            return new HostCallable(name, function).call(arguments, machine);
          }
          String near = Wording.suggestion(name, machine.semantics().builtinNames());
          throw Fault.runtime("there is no built-in " + Wording.quote(name) + near).lacking(name);
        });
  }

  /** This call, for when nobody uses its result. */
  public BuiltinCall withoutResult() {
    return builtin.body() instanceof Discardable body
        ? new BuiltinCall(
            name,
            new Builtin(
                builtin.fewest(), builtin.most(), builtin.takesText(), body.withoutResult()),
            arguments,
            names,
            span)
        : this;
  }

  /** This call, with a target's value in front of its arguments. */
  public BuiltinCall changing(Node target) {
    List<@Nullable String> all = new ArrayList<>(names);
    all.add(0, Culprits.nameOf(target));
    return new BuiltinCall(name, builtin, arguments, all, span);
  }
}
