package dev.patois.language.rockstar.library;

import dev.patois.runtime.Callable;
import dev.patois.runtime.Library;
import dev.patois.runtime.Machine;
import dev.patois.runtime.code.Culprits;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** Rockstar's built-ins: input and output here, and the verbs that change values beside. */
public final class RockstarLibrary implements Library {
  @Override
  public String name() {
    return "rockstar";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin(
        Signature.of("say", "Writes a value, and then a line break.", "value"),
        (values, context) -> write(values[0], "\n", context));
    rules.builtin(
        Signature.of("write", "Writes a value, with no line break.", "value"),
        (values, context) -> write(values[0], "", context));
    rules.builtin(
        Signature.of("debug", "Writes a value's type and text to the diagnostic stream.", "value"),
        RockstarLibrary::debug);
    rules.builtin(
        Signature.of("dump", "Writes each variable with its value.", "variables..."),
        RockstarLibrary::dump);
    rules.builtin(
        Signature.of("listen", "Reads a line, or null at the end of the input."),
        (none, context) -> {
          String line = context.readLine();
          return line == null ? NullValue.NULL : StringValue.of(line);
        });
    rules.builtin(
        "takes nothing",
        Builtin.of(
            1,
            (values, context) ->
                BooleanValue.of(values[0] instanceof Callable function && function.arity() <= 0)));
    rules.builtin(
        "lacks subject",
        Builtin.of(0, (none, run) -> BooleanValue.of(((Machine) run).flow().subject() == null)));
    rules.builtin(
        "written",
        Builtin.binary((element, whole, run) -> whole instanceof ListValue ? element : whole));
    Queues.define(rules);
    Adjustments.define(rules);
    Mutations.define(rules);
  }

  @Override
  public void start(Machine machine) {
    machine.setDefault(
        "arguments", () -> machine.inputs().imply("arguments", machine.environment().arguments()));
  }

  private static Value write(Value value, String end, Context context) {
    context.print(context.text(value));
    context.print(end);
    return value;
  }

  private static Value debug(Value[] values, Context context) {
    context.debug("DEBUG: " + context.typeName(values[0]) + " " + context.text(values[0]));
    return values[0];
  }

  private static Value dump(Value[] namesAndValues, Context context) {
    for (int i = 0; i + 1 < namesAndValues.length; i += 2) {
      Value value = namesAndValues[i + 1];
      if (!(value instanceof MysteriousValue)) {
        context.print(namesAndValues[i] + ": " + context.text(value) + "\n");
      }
    }
    return NullValue.NULL;
  }

  static Fault cannot(String verb, Value value, Context context) {
    String what =
        value instanceof StringValue
            ? "the string " + Wording.quote(value.toString())
            : context.typeName(value);
    return Fault.runtime("cannot " + verb + " " + what)
        .blaming(0, Culprits.describe(value, context));
  }
}
