package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.runtime.Library;
import dev.patois.runtime.Machine;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The built-ins that Piklib's code lowers to. Its objects live in a {@link World}. */
public final class PiklibLibrary implements Library {
  @Override
  public String name() {
    return "piklib";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin(
        "call",
        Builtin.atLeast(
            2,
            (values, context) ->
                World.of(context)
                    .call(
                        values[0].toString(),
                        values[1].toString(),
                        Arrays.copyOfRange(values, 2, values.length))));
    rules.builtin("call through", Builtin.of(3, PiklibLibrary::callThrough));
    rules.builtin(
        "follow",
        Builtin.of(
            1,
            (values, context) -> {
              String name = context.text(values[0]);
              return name.isBlank() ? NullValue.NULL : World.of(context).valueOf(name);
            }));
    rules.builtin(
        "run code",
        Builtin.of(1, (values, context) -> World.of(context).runs.program((Thunk) values[0])));
    rules.builtin(
        "declare",
        Builtin.atLeast(1, (values, context) -> World.of(context).loader.declare(values)));
    rules.builtin("load", Builtin.of(0, (none, context) -> World.of(context).loader.load()));
    Instructions.define(rules);
    Comparisons.define(rules);
  }

  private static Value callThrough(Value[] values, Context context) {
    String name = context.text(values[0]);
    if (name.isBlank()) {
      return NullValue.NULL;
    }
    return World.of(context)
        .call(name, values[1].toString(), Invocation.evaluate((Thunk) values[2]));
  }

  /** An expression reads plain variables from their slots. An array has to be an object. */
  @Override
  public void start(Machine machine) {
    if (machine.hasLibraryState()) {
      World.of(machine).adoptHostVariables();
    }
    for (Value value : machine.globals()) {
      if (value instanceof ListValue) {
        World.of(machine);
      }
    }
  }

  @Override
  public Object open(Machine machine) {
    return new World(machine);
  }

  @Override
  public Function<Machine, Value> unknownName(String name, Semantics semantics) {
    String text = semantics.literal(Node.Literal.Form.STRING, name).toString();
    return machine -> World.of(machine).valueOf(text);
  }

  @Override
  public Map<String, Value> variables(Object state) {
    return ((World) state).variables();
  }

  /** The methods of each type of object. */
  public static Map<String, List<Signature>> methods() {
    Map<String, List<Signature>> byType = new TreeMap<>();
    for (Methods<?> methods :
        List.of(
            ArrayMethods.ALL,
            Behaviour.METHODS,
            Cell.BOOL_METHODS,
            Condition.METHODS,
            NumberMethods.OF_DOUBLE,
            NumberMethods.OF_INTEGER,
            StringMethods.ALL)) {
      byType.put(methods.type(), methods.signatures());
    }
    return byType;
  }
}
