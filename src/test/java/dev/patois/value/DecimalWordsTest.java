package dev.patois.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Arithmetic in machine words gives what BigDecimal does, rounding and overflow included. */
class DecimalWordsTest {
  private static final BigInteger LIMIT = BigInteger.ONE.shiftLeft(96);

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.longs();
  }

  /**
   * Any size, and often one at an edge: near a power of two or ten, or ending in a 5 to be rounded.
   */
  private static DecimalValue any(Random random) {
    BigInteger size =
        switch (random.nextInt(7)) {
          case 0 ->
              BigInteger.ONE
                  .shiftLeft(random.nextInt(97))
                  .add(BigInteger.valueOf(random.nextInt(5) - 2));
          case 1 ->
              BigInteger.TEN
                  .pow(random.nextInt(29))
                  .multiply(BigInteger.valueOf(random.nextInt(8)))
                  .add(BigInteger.valueOf(random.nextInt(3) - 1));
          case 2 ->
              new BigInteger(random.nextInt(93), random)
                  .multiply(BigInteger.TEN)
                  .add(BigInteger.valueOf(5));
          case 3 -> LIMIT.subtract(BigInteger.valueOf(1 + random.nextInt(12)));
          case 4 -> new BigInteger(96, random);
          case 5 -> BigInteger.valueOf(random.nextInt(12));
          default -> new BigInteger(random.nextInt(97), random);
        };
    BigInteger fitting = size.abs().min(LIMIT.subtract(BigInteger.ONE));
    int scale =
        random.nextBoolean() ? random.nextInt(29) : List.of(0, 0, 1, 27, 28).get(random.nextInt(5));
    return DecimalValue.fit(
        new BigDecimal(random.nextBoolean() ? fitting : fitting.negate(), scale));
  }

  private static Object outcome(Supplier<DecimalValue> result) {
    try {
      return result.get();
    } catch (Fault fault) {
      return fault.getMessage();
    }
  }

  private static void agree(
      DecimalValue a,
      DecimalValue b,
      BinaryOperator<DecimalValue> words,
      BinaryOperator<BigDecimal> exact) {
    assertEquals(
        outcome(() -> DecimalValue.fit(exact.apply(a.toBigDecimal(), b.toBigDecimal()))),
        outcome(() -> words.apply(a, b)),
        () -> a + " and " + b);
  }

  /** One more digit stands for all that is cut off, so that fitting still rounds only once. */
  private static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
    BigDecimal cut = dividend.divide(divisor, 29, RoundingMode.DOWN);
    return cut.multiply(divisor).compareTo(dividend) == 0
        ? cut
        : cut.add(BigDecimal.valueOf(dividend.signum() * divisor.signum(), 30));
  }

  /** A double cannot tell how many places of these will fit. */
  @Test
  void aQuotientNearTheLargestCoefficientAgrees() {
    for (int places = 0; places <= 28; places++) {
      for (int by : new int[] {1, 3, 7, 1_000_003}) {
        for (int off = -2; off <= 2; off++) {
          BigInteger size = LIMIT.multiply(BigInteger.valueOf(by)).divide(BigInteger.TEN.pow(7));
          agree(
              DecimalValue.fit(new BigDecimal(size.add(BigInteger.valueOf(off)), places)),
              DecimalValue.of(by),
              DecimalValue::divide,
              DecimalWordsTest::quotient);
        }
      }
    }
  }

  @Property(seed = "14", tries = 200)
  void everyOperationAgrees(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 5000; i++) {
      DecimalValue a = any(random);
      DecimalValue b = any(random);
      agree(a, b, DecimalValue::add, BigDecimal::add);
      agree(a, b, DecimalValue::subtract, BigDecimal::subtract);
      agree(a, b, DecimalValue::multiply, BigDecimal::multiply);
      if (!b.isZero()) {
        agree(a, b, DecimalValue::divide, DecimalWordsTest::quotient);
      }
      for (RoundingMode mode :
          List.of(
              RoundingMode.FLOOR,
              RoundingMode.CEILING,
              RoundingMode.DOWN,
              RoundingMode.HALF_EVEN)) {
        agree(a, b, (x, y) -> x.round(mode), (x, y) -> x.setScale(0, mode));
      }
      agree(a, b, (x, y) -> x.negate(), (x, y) -> x.negate());
      BigDecimal exact = a.toBigDecimal();
      assertEquals(exact.compareTo(b.toBigDecimal()), Integer.signum(a.compareTo(b)));
      assertEquals(Double.parseDouble(exact.toString()), a.toDouble());
      BigInteger whole = exact.toBigInteger();
      assertEquals(
          whole.bitLength() < 64 ? whole.longValue() : whole.signum() * Long.MAX_VALUE, a.toLong());
    }
  }
}
