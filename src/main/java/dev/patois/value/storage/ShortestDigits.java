package dev.patois.value.storage;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Finds the shortest decimal that reads back as a double, by Giulietti's Schubfach method. {@code
 * Double.toString} gives a digit too many now and then before JDK 19, and Jackson's writer is not
 * in the older versions that a host may bring.
 */
public final class ShortestDigits {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  private static final int BIAS = 1075;
  private static final double LOG_OF_TWO = 0.3010299956639812;
  private static final double LOG_OF_THREE_QUARTERS = -0.12493873660829995;

  /** As many as fit in a long. They cover the sizes from 1e-11 to 1e16. */
  private static final long[] POWERS_OF_FIVE = new long[28];

  static {
    POWERS_OF_FIVE[0] = 1;
    for (int i = 1; i < POWERS_OF_FIVE.length; i++) {
      POWERS_OF_FIVE[i] = POWERS_OF_FIVE[i - 1] * 5;
    }
  }

  private ShortestDigits() {}

  /** The nearest of the shortest decimals for a finite double, with no trailing zeros. */
  public static BigDecimal of(double value) {
    if (value == 0) {
      return BigDecimal.ZERO;
    }
    long bits = Double.doubleToLongBits(Math.abs(value));
    int exponent = (int) (bits >>> FRACTION_BITS);
    long significand = (bits & (HIDDEN_BIT - 1)) | (exponent == 0 ? 0 : HIDDEN_BIT);
    int twos = Math.max(exponent, 1) - BIAS;

    // What reads back as this double reaches halfway to each neighbour. The one below a power of
    // two is nearer. In units of this power of ten, that interval is from 1 to 10 wide.
    boolean isLopsided = significand == HIDDEN_BIT && exponent > 1;
    int tens = (int) Math.floor(twos * LOG_OF_TWO + (isLopsided ? LOG_OF_THREE_QUARTERS : 0));
    long endsExcluded = significand & 1;
    long low = scaled(4 * significand - (isLopsided ? 1 : 2), twos, tens) + endsExcluded;
    long high = scaled(4 * significand + 2, twos, tens) - endsExcluded;
    long digits = choose(low, scaled(4 * significand, twos, tens), high);

    for (; digits % 10 == 0; digits /= 10) {
      tens++;
    }
    return BigDecimal.valueOf(value < 0 ? -digits : digits, -tens);
  }

  /** A multiple of ten in the interval, or else the nearest whole number. All are in quarters. */
  private static long choose(long low, long exact, long high) {
    long below = exact >> 2;
    long round = below / 10 * 10;
    if (low <= 4 * round) {
      return round;
    } else if (4 * (round + 10) <= high) {
      return round + 10;
    } else if (4 * below < low || high < 4 * (below + 1)) {
      return 4 * below < low ? below + 1 : below;
    }
    long pastMiddle = exact - (4 * below + 2);
    return pastMiddle < 0 || (pastMiddle == 0 && below % 2 == 0) ? below : below + 1;
  }

  /** {@code number * 2^twos / 10^tens}, rounded down and then made odd if that lost anything. */
  private static long scaled(long number, int twos, int tens) {
    int shift = tens - twos;
    if (tens <= 0 && -tens < POWERS_OF_FIVE.length && shift >= 0 && shift < Long.SIZE) {
      long upper = Math.multiplyHigh(number, POWERS_OF_FIVE[-tens]);
      long lower = number * POWERS_OF_FIVE[-tens];
      int rest = Long.SIZE - shift;
      return shift == 0
          ? lower
          : (upper << rest) | (lower >>> shift) | (lower << rest == 0 ? 0 : 1);
    }
    BigInteger fives = BigInteger.valueOf(5).pow(Math.abs(tens));
    BigInteger top = BigInteger.valueOf(number).shiftLeft(Math.max(-shift, 0));
    BigInteger bottom = BigInteger.ONE.shiftLeft(Math.max(shift, 0));
    BigInteger[] parts =
        tens < 0
            ? top.multiply(fives).divideAndRemainder(bottom)
            : top.divideAndRemainder(bottom.multiply(fives));
    return parts[0].longValue() | parts[1].signum();
  }
}
