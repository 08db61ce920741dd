package dev.patois.value.storage;

/**
 * Unsigned arithmetic on numbers of two and three 64-bit words. Java returns one word at a time, so
 * there is a method for each word of a result, and the JIT shares their work.
 */
public final class MachineWords {
  /** Ten to this is the largest power that fits a word. */
  public static final int MOST_PLACES = 19;

  private static final int POWERS = 30;
  private static final long[] LOW_POWERS = new long[POWERS];
  private static final long[] HIGH_POWERS = new long[POWERS];

  /**
   * For each power that fits a word, shifted to fill it: (2<sup>128</sup> - 1) / power -
   * 2<sup>64</sup>.
   */
  private static final long[] RECIPROCALS = new long[MOST_PLACES + 1];

  static {
    LOW_POWERS[0] = 1;
    for (int i = 1; i < POWERS; i++) {
      LOW_POWERS[i] = LOW_POWERS[i - 1] * 10;
      HIGH_POWERS[i] = HIGH_POWERS[i - 1] * 10 + high(LOW_POWERS[i - 1], 10);
    }
    for (int i = 1; i <= MOST_PLACES; i++) {
      RECIPROCALS[i] = reciprocal(LOW_POWERS[i] << Long.numberOfLeadingZeros(LOW_POWERS[i]));
    }
  }

  private MachineWords() {}

  /** Long division in binary, of the two words that are left once 2<sup>64</sup> is taken off. */
  private static long reciprocal(long divisor) {
    long rest = ~divisor;
    long quotient = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      boolean overflows = rest < 0;
      rest = rest << 1 | 1;
      boolean fits = overflows || !isBelow(rest, divisor);
      rest -= fits ? divisor : 0;
      quotient = quotient << 1 | (fits ? 1 : 0);
    }
    return quotient;
  }

  public static long lowPower(int places) {
    return LOW_POWERS[places];
  }

  public static long highPower(int places) {
    return HIGH_POWERS[places];
  }

  public static boolean isBelow(long left, long right) {
    return left + Long.MIN_VALUE < right + Long.MIN_VALUE;
  }

  /** 1 if adding two words overflows. It has no branch, since a carry is as likely as not. */
  public static long carry(long left, long right) {
    return (left & right | (left | right) & ~(left + right)) >>> 63;
  }

  /** 1 if the left word is below the right one. */
  public static long borrow(long left, long right) {
    return (~left & right | (~left | right) & left - right) >>> 63;
  }

  /** The high word of a product of two words. */
  static long high(long left, long right) {
    return Math.multiplyHigh(left, right) + (left >> 63 & right) + (right >> 63 & left);
  }

  /** The middle word of a product of two numbers of two words. */
  public static long middle(long left1, long left0, long right1, long right0) {
    return high(left0, right0) + left0 * right1 + left1 * right0;
  }

  /** The top word of such a product, which must fit three. */
  public static long top(long left1, long left0, long right1, long right0) {
    long low = high(left0, right0);
    long across = left0 * right1;
    return left1 * right1
        + high(left0, right1)
        + high(left1, right0)
        + carry(low, across)
        + carry(low + across, left1 * right0);
  }

  /**
   * Two words over a power of ten that fits one and is above the high word. This multiplies by a
   * reciprocal, as Möller and Granlund showed, since dividing is many times slower.
   */
  public static long overPower(long high, long low, int places) {
    int shift = Long.numberOfLeadingZeros(LOW_POWERS[places]);
    long divisor = LOW_POWERS[places] << shift;
    long top = high << shift | low >>> 1 >>> 63 - shift;
    long bottom = low << shift;
    long product = RECIPROCALS[places] * top;
    long quotient = high(RECIPROCALS[places], top) + top + carry(product, bottom) + 1;
    long rest = bottom - quotient * divisor;
    long isOver = borrow(product + bottom, rest);
    return quotient - isOver + (isBelow(rest + (divisor & -isOver), divisor) ? 0 : 1);
  }

  /** A double near a number of two words. */
  public static double approximate(long high, long low) {
    return high * 0x1p64 + (low >>> 1) * 2.0 + (low & 1);
  }
}
