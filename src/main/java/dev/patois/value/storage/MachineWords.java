package dev.patois.value.storage;

import java.math.BigInteger;

/**
 * Unsigned arithmetic on numbers of two and three 64-bit words. Java returns one word at a time, so
 * there is a method for each word of a result, and the JIT shares their work.
 */
public final class MachineWords {
  /**
   * A power of ten, in three words.
   *
   * @param inverse1 with {@code inverse0}, 2 to the power of {@code bits + 126}, over it
   */
  public record Power(
      long top, long high, long low, int bits, long inverse1, long inverse0, double approximate) {}

  /**
   * Some zeros at the end of a number of 96 bits. Dividing by a power of five is multiplying by its
   * inverse modulo 2 to the 128, and gives a number that small only if nothing is left over.
   */
  public record Zeros(int count, long inverse1, long inverse0) {
    public static Zeros of(int count) {
      BigInteger inverse =
          BigInteger.valueOf(5).pow(count).modInverse(BigInteger.ONE.shiftLeft(2 * Long.SIZE));
      return new Zeros(count, inverse.shiftRight(Long.SIZE).longValue(), inverse.longValue());
    }

    public boolean ends(long high, long low) {
      return (highWithout(high, low) >>> 32 | low << -count) == 0;
    }

    public long highWithout(long high, long low) {
      return middle(high >>> count, high << -count | low >>> count, inverse1, inverse0);
    }

    public long lowWithout(long high, long low) {
      return (high << -count | low >>> count) * inverse0;
    }
  }

  private static final Power[] POWERS = new Power[57];

  static {
    BigInteger power = BigInteger.ONE;
    for (int i = 0; i < POWERS.length; i++, power = power.multiply(BigInteger.TEN)) {
      BigInteger inverse = BigInteger.ONE.shiftLeft(power.bitLength() + 126).divide(power);
      POWERS[i] =
          new Power(
              power.shiftRight(2 * Long.SIZE).longValue(),
              power.shiftRight(Long.SIZE).longValue(),
              power.longValue(),
              power.bitLength(),
              inverse.shiftRight(Long.SIZE).longValue(),
              inverse.longValue(),
              power.doubleValue());
    }
  }

  private MachineWords() {}

  public static Power tenTo(int places) {
    return POWERS[places];
  }

  /**
   * The exponent of the largest power of ten below a number of at least 1, or {@code most} if that
   * is less. The number's last few bits may be wrong, and if they matter, this is -1.
   */
  public static int digitsWithin(double number, int most) {
    // 77 / 256 is just under the digits that a bit is worth.
    int digits = Math.min(Math.max(0, Math.getExponent(number)) * 77 >> 8, most);
    if (digits < most && number >= POWERS[digits + 1].approximate) {
      digits++;
    }
    double power = POWERS[digits].approximate;
    boolean isClear =
        number > power * (1 + 0x1p-48) && (digits == most || number < power * (10 - 0x1p-44));
    return isClear ? digits : -1;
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
  public static long high(long left, long right) {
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

  /** The 64 bits of three words that start at a bit, which may lie up to a word below the first. */
  public static long window(long top, long middle, long bottom, int start) {
    long lower = start < 0 ? 0 : start < 64 ? bottom : start < 128 ? middle : top;
    long upper = start < 0 ? bottom : start < 64 ? middle : start < 128 ? top : 0;
    return lower >>> start | upper << 1 << ~start;
  }

  /** A double near a number of three words, whose top one is small. */
  public static double approximate(long top, long middle, long bottom) {
    return top * 0x1p128 + (middle >>> 32) * 0x1p96 + approximate(middle & 0xFFFFFFFFL, bottom);
  }

  /** A double near a number of two words. */
  public static double approximate(long high, long low) {
    return high * 0x1p64 + (low >>> 1) * 2.0 + (low & 1);
  }
}
