package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.value.Type.DOUBLE;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.modules.support.ZeroDivisor;

public final class CheckedDoubleDivision implements SemanticsModule {
  @Override
  public String summary() {
    return "Dividing a double by zero is an error, and its remainder loses the fraction.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(DIVIDE, DOUBLE, DOUBLE, Shortcut.dividingDoubles((a, b) -> a / divisor(b)));
    rules.binary(
        REMAINDER, DOUBLE, DOUBLE, Shortcut.dividingDoubles((a, b) -> (int) (a % divisor(b))));
  }

  private static double divisor(double divisor) {
    if (divisor == 0) {
      throw ZeroDivisor.fault();
    }
    return divisor;
  }
}
