package dev.patois.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.patois.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NumberPropertiesTest {
  private static final String OVERFLOW = "overflow";

  /** Coefficients of every width, so that pairs fall on both sides of the fast path's edge. */
  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 96),
            Arbitraries.integers().between(0, 28),
            Arbitraries.longs())
        .as(
            (bits, scale, seed) -> {
              Random random = new Random(seed);
              BigDecimal size =
                  new BigDecimal(new BigInteger(bits, random), random.nextBoolean() ? 0 : scale);
              return random.nextBoolean() ? size : size.negate();
            });
  }

  /** The rule in its plainest form: the largest scale at which the rounded value fits 96 bits. */
  private static String model(BigDecimal dividend, BigDecimal divisor) {
    for (int scale = 28; scale >= 0; scale--) {
      BigDecimal rounded = dividend.divide(divisor, scale, RoundingMode.HALF_EVEN);
      if (rounded.unscaledValue().abs().bitLength() <= 96) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
    return OVERFLOW;
  }

  private static String outcome(Supplier<DecimalValue> operation) {
    try {
      return operation.get().toString();
    } catch (Fault tooLarge) {
      return OVERFLOW;
    }
  }

  @Property(seed = "8", tries = 5_000)
  void decimalsAgreeWithTheModel(
      @ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
    DecimalValue left = DecimalValue.fit(a);
    DecimalValue right = DecimalValue.fit(b);
    assertEquals(model(a.add(b), BigDecimal.ONE), outcome(() -> left.add(right)));
    assertEquals(model(a.subtract(b), BigDecimal.ONE), outcome(() -> left.subtract(right)));
    assertEquals(model(a.multiply(b), BigDecimal.ONE), outcome(() -> left.multiply(right)));
    assertEquals(model(a.setScale(0, RoundingMode.FLOOR), BigDecimal.ONE), outcome(left::floor));
    assertEquals(a.compareTo(b), Integer.signum(left.compareTo(right)));
    if (b.signum() != 0) {
      assertEquals(model(a, b), outcome(() -> left.divide(right)));
    }
  }

  @Property(seed = "8", tries = 5_000)
  void aSmallQuotientAgreesWithTheModel(
      @ForAll short top, @ForAll byte bottom, @ForAll boolean hasFraction) {
    BigDecimal dividend = BigDecimal.valueOf(top, hasFraction ? 1 : 0);
    String expected = bottom == 0 ? OVERFLOW : model(dividend, BigDecimal.valueOf(bottom));
    assertEquals(
        expected, outcome(() -> DecimalValue.fit(dividend).divide(DecimalValue.of(bottom))));
    assertEquals(
        DecimalValue.fit(dividend.add(dividend)),
        DecimalValue.fit(dividend).multiply(DecimalValue.of(2)));
  }

  @Property(seed = "8", tries = 5_000)
  void aDoubleReadsBackFromItsShortestText(@ForAll long seed) {
    double number = Double.longBitsToDouble(new Random(seed).nextLong());
    String text = new DoubleValue(number).toString();
    assertEquals(number, Double.parseDouble(text));
    int digits =
        Double.isFinite(number) ? new BigDecimal(text).stripTrailingZeros().precision() : 1;
    if (digits > 1) {
      assertNotEquals(
          number, new BigDecimal(number).round(new MathContext(digits - 1)).doubleValue());
    }
  }
}
