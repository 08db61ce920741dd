package dev.patois.language.rockstar.library.v1;

import dev.patois.language.rockstar.library.Mutations;
import dev.patois.language.rockstar.modules.Coercions;
import dev.patois.language.rockstar.modules.JavascriptNotation;
import dev.patois.language.rockstar.modules.ShallowArguments;
import dev.patois.language.rockstar.modules.SparseLists;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** {@code rock}, {@code roll}, {@code split} and {@code join}. */
final class ArrayVerbs {
  private static final Signature ROCK =
      Signature.of(
          "rock", "Stores a new array: the old items and then these.", "variable", "values...");

  private ArrayVerbs() {}

  static void define(Rules rules) {
    rules.builtin(ROCK, ArrayVerbs::rock);
    rules.builtin(
        Signature.of("roll", "Removes the first item of an array, and gives it.", "variable"),
        new Builtin.Operands((source, same, context) -> roll(source, context)));
    rules.builtin(
        Signature.of(
            "split",
            "Cuts a value's text into an array, at each separator or after each character.",
            "value",
            "separator?"),
        ArrayVerbs::split);
    rules.builtin(
        Signature.of("join", "Joins an array's items into a string.", "array", "separator?"),
        ArrayVerbs::join);
  }

  private static Value rock(Value[] values, Context context) {
    ListValue array;
    if (values[0] instanceof ListValue old) {
      array = values.length > 1 ? ShallowArguments.copy(old, context) : old;
    } else {
      array = values[0] instanceof MysteriousValue ? new ListValue() : ListValue.of(values[0]);
    }
    for (int i = 1; i < values.length; i++) {
      SparseLists.append(array, values[i], context);
    }
    return array;
  }

  private static Value roll(Value source, Context context) {
    if (source instanceof ListValue array && SparseLists.dense(array).size() > 0) {
      return array.remove(0, context);
    } else if (Coercions.isAbsent(source)) {
      throw Rockstar1Library.cannot("roll", source, context);
    }
    return MysteriousValue.MYSTERIOUS;
  }

  private static Value split(Value[] values, Context context) {
    if (Coercions.isAbsent(values[0])) {
      throw Rockstar1Library.cannot("split", values[0], context);
    }
    boolean hasSeparator = values.length > 1 && context.truth(values[1]);
    return Mutations.cut(
        context.text(values[0]), hasSeparator ? context.text(values[1]) : "", context);
  }

  private static Value join(Value[] values, Context context) {
    if (!(values[0] instanceof ListValue array)) {
      throw Rockstar1Library.cannot("join", values[0], context);
    }
    boolean hasSeparator = values.length > 1 && !Coercions.isAbsent(values[1]);
    String separator = hasSeparator ? context.text(values[1]) : "";
    return StringValue.of(JavascriptNotation.join(array, separator, context));
  }
}
