package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.DOUBLE;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.DoubleValue;
import java.math.BigDecimal;
import java.math.RoundingMode;

public final class FivePlaceText implements SemanticsModule {
  @Override
  public String summary() {
    return "A double is written with five decimal places, and zero as 0.";
  }

  @Override
  public void define(Rules rules) {
    rules.text(DOUBLE, (number, context) -> text(number));
  }

  static String text(DoubleValue number) {
    if (Double.isNaN(number.value())) {
      return "1.#IND0";
    }
    if (Double.isInfinite(number.value())) {
      return number.value() < 0 ? "-1.#INF0" : "1.#INF0";
    }
    return number.isZero() ? "0" : rounded(number).toPlainString();
  }

  /** Rounds the shortest decimal rather than the binary value, so 2.000005 goes up. */
  static BigDecimal rounded(DoubleValue number) {
    return number.shortestDecimal().setScale(5, RoundingMode.HALF_UP);
  }
}
