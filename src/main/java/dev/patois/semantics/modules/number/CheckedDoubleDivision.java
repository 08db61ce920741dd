package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.value.Type.DOUBLE;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.ZeroDivisor;
import dev.patois.value.DoubleValue;

public final class CheckedDoubleDivision implements SemanticsModule {
  @Override
  public String summary() {
    return "Dividing a double by zero is an error, and its remainder loses the fraction.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(DIVIDE, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(a.value() / divisor(b)));
    rules.binary(
        REMAINDER, DOUBLE, DOUBLE, (a, b) -> new DoubleValue((int) (a.value() % divisor(b))));
  }

  private static double divisor(DoubleValue divisor) {
    if (divisor.isZero()) {
      throw ZeroDivisor.fault();
    }
    return divisor.value();
  }
}
