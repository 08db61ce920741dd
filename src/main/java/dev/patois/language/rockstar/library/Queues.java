package dev.patois.language.rockstar.library;

import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** {@code rock}, {@code roll} and {@code pop}, which change an array or a string in place. */
final class Queues {
  private Queues() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "rock", "Adds values to the end of an array or a string.", "variable", "values..."),
        Queues::rock);
    rules.builtin(
        Signature.of(
            "roll", "Removes the first item of an array or a string, and gives it.", "variable"),
        (values, context) -> take(values[0], true, context));
    rules.builtin(
        Signature.of(
            "pop", "Removes the last item of an array or a string, and gives it.", "variable"),
        (values, context) -> take(values[0], false, context));
    rules.builtin(
        "character",
        Builtin.of(1, (code, context) -> StringValue.of(character((NumberValue) code[0]))));
  }

  private static Value rock(Value[] values, Context context) {
    Value target = values[0];
    if (target instanceof StringValue text) {
      return extend(text, values, context);
    }
    ListValue array;
    if (target instanceof ListValue existing) {
      array = existing;
    } else {
      array = target instanceof MysteriousValue ? new ListValue() : ListValue.of(target);
    }
    for (int i = 1; i < values.length; i++) {
      array.append(values[i] instanceof StringValue text ? text.copy() : values[i], context);
    }
    return array;
  }

  private static Value extend(StringValue text, Value[] values, Context context) {
    // All the values are read before the string changes, as it may be among them.
    StringValue tail = StringValue.of("");
    for (int i = 1; i < values.length; i++) {
      Value more = values[i];
      tail =
          tail.concat(
              more instanceof NumberValue code ? character(code) : context.string(more), context);
    }
    return text.append(tail, context);
  }

  static String character(NumberValue code) {
    if (code.toLong() < 0 || code.toLong() > Character.MAX_CODE_POINT) {
      throw Fault.runtime("there is no character with the code " + code);
    }
    return Character.toString((int) code.toLong());
  }

  private static Value take(Value source, boolean isFirst, Context context) {
    if (source instanceof ListValue array) {
      return array.size() == 0
          ? MysteriousValue.MYSTERIOUS
          : array.remove(isFirst ? 0 : array.size() - 1, context);
    }
    if (!(source instanceof StringValue text)) {
      return NullValue.NULL;
    }
    if (text.isEmpty()) {
      return MysteriousValue.MYSTERIOUS;
    }
    int last = text.length() - 1;
    StringValue taken = StringValue.ofChar(text.charAt(isFirst ? 0 : last));
    text.become(isFirst ? text.subSequence(1, last + 1) : text.subSequence(0, last));
    return taken;
  }
}
