package dev.patois.language.rockstar.modules;

import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;

public final class CoercedOrder implements SemanticsModule {
  @Override
  public String summary() {
    return "Values other than two strings are ordered as the numbers that they stand for.";
  }

  @Override
  public void define(Rules rules) {
    for (Type<?> type : Coercions.otherThanNumbers()) {
      define(rules, NUMBER, type);
      for (Type<?> other : type == STRING ? Type.ALL : List.of(ANY)) {
        if (other != STRING) {
          define(rules, type, other);
        }
      }
    }
  }

  /** NaN is in no order, so the four comparisons cannot come from one ordering. */
  private static void define(Rules rules, Type<?> left, Type<?> right) {
    rules.binary(LESS, left, right, (a, b, run) -> BooleanValue.of(order(a, b, run) < 0));
    rules.binary(LESS_EQUAL, left, right, (a, b, run) -> BooleanValue.of(order(a, b, run) <= 0));
    rules.binary(GREATER, left, right, (a, b, run) -> BooleanValue.of(order(a, b, run) > 0));
    rules.binary(GREATER_EQUAL, left, right, (a, b, run) -> BooleanValue.of(order(a, b, run) >= 0));
  }

  private static double order(Value left, Value right, Context context) {
    double one = Coercions.flatNumber(left, context);
    double other = Coercions.flatNumber(right, context);
    return one == other ? 0 : one - other;
  }
}
