package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.IDENTICAL;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.BooleanValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.Value;

public final class StrictEquality implements SemanticsModule {
  @Override
  public String summary() {
    return "Strict equality needs one type and one value, or the very same array or function.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(
        IDENTICAL, STRING, STRING, (a, b, context) -> BooleanValue.of(Texts.equal(a, b, context)));
    rules.binary(IDENTICAL, ANY, ANY, (left, right) -> BooleanValue.of(same(left, right)));
  }

  static boolean same(Value left, Value right) {
    // A record's equals would part 0 from -0, and match NaN.
    return left instanceof DoubleValue one && right instanceof DoubleValue other
        ? one.value() == other.value()
        : left.equals(right);
  }
}
