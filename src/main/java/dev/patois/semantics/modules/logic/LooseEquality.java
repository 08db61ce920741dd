package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.MYSTERIOUS;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.BooleanValue;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;

public final class LooseEquality implements SemanticsModule {
  @Override
  public String summary() {
    return "Any two values can be equal: by truth, by numeric value, by text or by elements.";
  }

  @Override
  public void define(Rules rules) {
    either(rules, BOOLEAN, ANY, (truth, other, context) -> truth.value() == context.truth(other));
    rules.equality(STRING, STRING, Texts::equal);
    either(
        rules,
        STRING,
        NUMBER,
        (text, number, context) ->
            number.isZero() ? text.isEmpty() : Numeric.spells(text, number, context));
    either(rules, STRING, NULL, (text, nothing, context) -> text.isEmpty());
    either(rules, STRING, LIST, (text, array, context) -> text.isEmpty() && array.size() == 0);
    either(rules, STRING, ANY, Texts::equal);
    rules.equality(
        LIST,
        LIST,
        (left, right, context) ->
            Lists.equal(
                left,
                right,
                (a, b) -> elementEquals(a, b, context),
                Lists.Cycles.REFUSED,
                context));
    for (Type<?> other : Numeric.TYPES) {
      either(rules, NULL, other, LooseEquality::sameNumber);
      either(rules, LIST, other, LooseEquality::sameNumber);
    }
    rules.equality(MYSTERIOUS, NULL, (mysterious, nothing, context) -> true);
    rules.equality(LIST, MYSTERIOUS, (array, mysterious, context) -> array.size() == 0);
    rules.equality(NUMBER, NUMBER, (a, b, context) -> a.toDouble() == b.toDouble());
    rules.equality(ANY, ANY, (left, right, context) -> left.equals(right));
  }

  /** A rule that holds with its operands in either order. */
  public static <L extends Value, R extends Value> void either(
      Rules rules, Type<L> one, Type<R> other, Operation.Equality<L, R> equal) {
    rules.equality(one, other, equal);
    rules.equality(other, one, (left, right, context) -> equal.test(right, left, context));
  }

  private static boolean sameNumber(Value left, Value right, Context context) {
    return Numeric.decimal(left, context).equals(Numeric.decimal(right, context));
  }

  /** Compares an array's element with a value. It is a little stricter than {@code ==}. */
  public static boolean elementEquals(Value element, Value other, Context context) {
    if (element instanceof StringValue text && other == BooleanValue.TRUE) {
      return "true".contentEquals(text);
    }
    if (element instanceof ListValue && other instanceof BooleanValue) {
      return sameNumber(element, other, context);
    }
    if (element instanceof NumberValue && other instanceof StringValue text && !text.isEmpty()) {
      return Texts.equal(element, text, context);
    }
    if (element instanceof MysteriousValue) {
      return other instanceof MysteriousValue || other instanceof NullValue;
    }
    return context.holds(EQUAL, element, other);
  }
}
