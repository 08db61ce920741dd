package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.DOUBLE;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.DoubleValue;
import java.math.BigDecimal;
import java.math.BigInteger;

public final class FaultyFractionText implements SemanticsModule {
  @Override
  public String summary() {
    return "A double between -1 and 1 is written as the Piklib library did: 00000, 0.-25000.";
  }

  @Override
  public void define(Rules rules) {
    rules.text(DOUBLE, (number, context) -> text(number));
  }

  private static String text(DoubleValue number) {
    if (number.isZero()) {
      return 1 / number.value() < 0 ? "-00000" : "00000";
    }
    if (!Double.isFinite(number.value())
        || FivePlaceText.rounded(number).abs().compareTo(BigDecimal.ONE) >= 0) {
      return FivePlaceText.text(number);
    }
    BigInteger digits = FivePlaceText.rounded(number).unscaledValue().abs();
    if (number.value() < 0) {
      return "0.-" + digits;
    }
    StringBuilder text = new StringBuilder("0.");
    for (double scaled = number.value(); scaled * 10.0001 < 1; scaled *= 10) {
      text.append('0');
    }
    return text.append(digits).toString();
  }
}
