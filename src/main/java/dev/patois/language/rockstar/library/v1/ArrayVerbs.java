package dev.patois.language.rockstar.library.v1;

import dev.patois.language.rockstar.library.Mutations;
import dev.patois.language.rockstar.modules.Coercions;
import dev.patois.language.rockstar.modules.JavascriptNotation;
import dev.patois.language.rockstar.modules.SparseLists;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.OpaqueValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** {@code rock}, {@code roll}, {@code split} and {@code join}. */
final class ArrayVerbs {
  /** What {@code rock} is given for a name that was never set. It would wrap mysterious itself. */
  enum Unset implements OpaqueValue {
    VARIABLE
  }

  static final Builtin.Body ROCK = ArrayVerbs::rock;

  /** The usual {@code rock}, which needs no array of arguments. */
  static final Builtin ROCK_ONE = Builtin.binary(ArrayVerbs::rockOne);

  private ArrayVerbs() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "rock", "Stores a new array: the old items and then these.", "variable", "values..."),
        ROCK);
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
    if (values.length == 1) {
      return asArray(values[0]);
    }
    for (int i = 1; i < values.length; i++) {
      share(values[i]);
    }
    ListValue array = successor(values[0], context);
    for (int i = 1; i < values.length; i++) {
      SparseLists.append(array, values[i], context);
    }
    return array;
  }

  private static Value rockOne(Value old, Value item, Context context) {
    share(item);
    ListValue array = successor(old, context);
    SparseLists.append(array, item, context);
    return array;
  }

  private static void share(Value item) {
    if (item instanceof ListValue array) {
      array.markAliased();
    }
  }

  /**
   * With no other name for an array, nobody can tell it from a new one, so it need not be copied.
   */
  private static ListValue successor(Value old, Context context) {
    ListValue array = asArray(old);
    return array.isAliased() ? array.copy(context) : array;
  }

  private static ListValue asArray(Value old) {
    if (old instanceof ListValue array) {
      return array;
    }
    return old == Unset.VARIABLE ? new ListValue() : ListValue.of(old);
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
