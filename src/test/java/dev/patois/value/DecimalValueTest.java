package dev.patois.value;

import static dev.patois.value.DecimalValue.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalValueTest {
  private static final String LARGEST = "79228162514264337593543950335";
  private static final List<BigDecimal> SAMPLES = samples();

  /** Numbers on both sides of each boundary between representations, and some at random. */
  private static List<BigDecimal> samples() {
    List<BigDecimal> samples = new ArrayList<>();
    for (int bits : new int[] {0, 1, 31, 61, 62, 63, 64, 95}) {
      for (int scale : new int[] {0, 1, 18, 19, 28}) {
        BigInteger power = BigInteger.ONE.shiftLeft(bits);
        samples.add(new BigDecimal(power.negate(), scale));
        samples.add(new BigDecimal(power.subtract(BigInteger.ONE), scale));
      }
    }
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      samples.add(new BigDecimal(new BigInteger(random.nextInt(97), random), random.nextInt(29)));
    }
    return samples;
  }

  /** The rule as the language states it, with no short cuts. Null is an overflow. */
  private static BigDecimal fitted(BigDecimal dividend, BigDecimal divisor) {
    for (int scale = 28; scale >= 0; scale--) {
      BigDecimal rounded = dividend.divide(divisor, scale, RoundingMode.HALF_EVEN);
      if (rounded.unscaledValue().abs().bitLength() <= 96) {
        return rounded;
      }
    }
    return null;
  }

  private static void assertAgrees(
      BinaryOperator<DecimalValue> operator, BinaryOperator<BigDecimal> model) {
    for (BigDecimal left : SAMPLES) {
      for (BigDecimal right : SAMPLES) {
        DecimalValue a = DecimalValue.fit(left);
        DecimalValue b = DecimalValue.fit(right);
        BigDecimal expected = model.apply(left, right);
        if (expected == null) {
          assertThrows(Fault.class, () -> operator.apply(a, b), () -> a + " and " + b);
        } else {
          DecimalValue actual = operator.apply(a, b);
          String text = expected.stripTrailingZeros().toPlainString();
          assertEquals(text, actual.toString(), () -> a + " and " + b);
          assertEquals(parse(text), actual, "one number has two representations");
        }
      }
    }
  }

  @Test
  void aSumIsTheExactSumFitted() {
    assertAgrees(DecimalValue::add, (a, b) -> fitted(a.add(b), BigDecimal.ONE));
  }

  @Test
  void aDifferenceIsTheExactDifferenceFitted() {
    assertAgrees(DecimalValue::subtract, (a, b) -> fitted(a.subtract(b), BigDecimal.ONE));
  }

  @Test
  void aProductIsTheExactProductFitted() {
    assertAgrees(DecimalValue::multiply, (a, b) -> fitted(a.multiply(b), BigDecimal.ONE));
  }

  @Test
  void aQuotientIsTheExactQuotientFitted() {
    assertAgrees(DecimalValue::divide, (a, b) -> b.signum() == 0 ? null : fitted(a, b));
  }

  @Test
  void orderAndEqualityGoByValue() {
    for (BigDecimal left : SAMPLES) {
      for (BigDecimal right : SAMPLES) {
        DecimalValue a = DecimalValue.fit(left);
        DecimalValue b = DecimalValue.fit(right);
        assertEquals(left.compareTo(right), a.compareTo(b), () -> a + " and " + b);
        assertEquals(left.compareTo(right) == 0, a.equals(b), () -> a + " and " + b);
      }
    }
  }

  @Test
  void theFloorIsTowardsMinusInfinity() {
    for (BigDecimal sample : SAMPLES) {
      assertEquals(
          sample.setScale(0, RoundingMode.FLOOR), DecimalValue.fit(sample).floor().toBigDecimal());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2.50, 2.5",
    "-.5, -0.5",
    "-0.0, 0",
    "1e3, 1000",
    "1e-999999999, 0",
    "0.00000000000000000000000000005, 0",
    "0.00000000000000000000000000015, 0.0000000000000000000000000002",
    "7.92281625142643375935439503355, 7.922816251426433759354395034",
    LARGEST + ".4, " + LARGEST
  })
  void aLiteralIsRoundedHalfToEvenAndShownPlainly(String literal, String text) {
    assertEquals(text, parse(literal).toString());
  }

  @Test
  void theLastDigitOfAVeryLongLiteralCanBreakATie() {
    String tie = "-0." + "0".repeat(28) + "5" + "0".repeat(100_000);
    assertEquals(DecimalValue.ZERO, parse(tie));
    assertNotEquals(DecimalValue.ZERO, parse(tie + "1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {LARGEST + ".5", "-79228162514264337593543950336", "1e999999999"})
  void aLiteralBeyondNinetySixBitsOverflows(String literal) {
    assertThrows(Fault.class, () -> parse(literal));
  }

  @Test
  void aDoubleBecomesItsShortestDigits() {
    assertEquals(parse("0.1"), DecimalValue.of(new DoubleValue(0.1)));
  }

  @Test
  void infinityIsNoDecimal() {
    assertThrows(Fault.class, () -> DecimalValue.of(new DoubleValue(Double.POSITIVE_INFINITY)));
  }

  @Test
  void aLongIsTruncatedAndSaturates() {
    assertEquals(-2, parse("-2.9").toLong());
    assertEquals(Long.MAX_VALUE, parse(LARGEST).toLong());
  }
}
