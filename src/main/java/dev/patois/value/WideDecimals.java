package dev.patois.value;

import dev.patois.value.storage.MachineWords;
import dev.patois.value.storage.MachineWords.Zeros;
import java.math.MathContext;

/**
 * Decimal arithmetic on all 96 bits. Each operation finds its exact result in three words, and
 * {@link #fit} rounds that once.
 */
final class WideDecimals {
  private static final int MAX_SCALE = DecimalValue.MAX_SCALE;

  private static final Zeros ONE_ZERO = Zeros.of(1);
  private static final Zeros EIGHT_ZEROS = Zeros.of(8);

  private WideDecimals() {}

  /** The sum, with the right operand's sign given apart so that this subtracts too. */
  static DecimalValue add(DecimalValue left, DecimalValue right, boolean isRightNegative) {
    return left.places() <= right.places()
        ? add(left, left.isNegative(), right, isRightNegative)
        : add(right, isRightNegative, left, left.isNegative());
  }

  private static DecimalValue add(
      DecimalValue coarse, boolean isNegative, DecimalValue fine, boolean isFineNegative) {
    int shift = fine.places() - coarse.places();
    long word0 = coarse.low();
    long word1 = coarse.high();
    long word2 = 0;
    if (shift > 0) {
      word2 =
          MachineWords.top(
              word1, word0, MachineWords.tenTo(shift).high(), MachineWords.tenTo(shift).low());
      word1 =
          MachineWords.middle(
              word1, word0, MachineWords.tenTo(shift).high(), MachineWords.tenTo(shift).low());
      word0 *= MachineWords.tenTo(shift).low();
    }
    long low = fine.low();
    if (isNegative == isFineNegative) {
      long high = fine.high() + MachineWords.carry(word0, low);
      return fit(
          word2 + MachineWords.carry(word1, high),
          word1 + high,
          word0 + low,
          fine.places(),
          isNegative);
    }
    long high = fine.high() + MachineWords.borrow(word0, low);
    return word2 == 0 && MachineWords.isBelow(word1, high)
        ? fit(
            0,
            fine.high() - word1 - MachineWords.borrow(low, word0),
            low - word0,
            fine.places(),
            isFineNegative)
        : fit(
            word2 - MachineWords.borrow(word1, high),
            word1 - high,
            word0 - low,
            fine.places(),
            isNegative);
  }

  static int compare(DecimalValue left, DecimalValue right) {
    if (left.isNegative() != right.isNegative()) {
      return left.isNegative() ? -1 : 1;
    }
    int order =
        left.places() <= right.places() ? compareSizes(left, right) : -compareSizes(right, left);
    return left.isNegative() ? -order : order;
  }

  private static int compareSizes(DecimalValue coarse, DecimalValue fine) {
    long power1 = MachineWords.tenTo(fine.places() - coarse.places()).high();
    long power0 = MachineWords.tenTo(fine.places() - coarse.places()).low();
    if (MachineWords.top(coarse.high(), coarse.low(), power1, power0) != 0) {
      return 1;
    }
    int order =
        Long.compareUnsigned(
            MachineWords.middle(coarse.high(), coarse.low(), power1, power0), fine.high());
    return order != 0 ? order : Long.compareUnsigned(coarse.low() * power0, fine.low());
  }

  static DecimalValue multiply(DecimalValue left, DecimalValue right) {
    long left1 = left.high();
    long left0 = left.low();
    long right1 = right.high();
    long right0 = right.low();
    return fit(
        MachineWords.top(left1, left0, right1, right0),
        MachineWords.middle(left1, left0, right1, right0),
        left0 * right0,
        left.places() + right.places(),
        left.isNegative() != right.isNegative());
  }

  /** Finds first how many places will fit, and then divides a whole number with that many zeros. */
  static DecimalValue divide(DecimalValue dividend, DecimalValue divisor) {
    double size = MachineWords.approximate(dividend.high(), dividend.low());
    double by = MachineWords.approximate(divisor.high(), divisor.low());
    int scale = dividend.places() - divisor.places();
    int shift = MachineWords.digitsWithin(0x1p96 * by / size, MAX_SCALE - scale);
    if (shift < 0) {
      // It is too near the largest coefficient. No remainder hides behind this many digits.
      return DecimalValue.fit(
          dividend.toBigDecimal().divide(divisor.toBigDecimal(), new MathContext(100)));
    }
    MachineWords.Power power = MachineWords.tenTo(shift);
    return by < 0x1p31
        ? divideBySmall(dividend, power, divisor, scale + shift)
        : divideByLarge(dividend, power, divisor, scale + shift);
  }

  /** Long division, 32 bits at a time. */
  private static DecimalValue divideBySmall(
      DecimalValue dividend, MachineWords.Power power, DecimalValue divisor, int scale) {
    long by = divisor.low();
    long upper = MachineWords.middle(dividend.high(), dividend.low(), power.high(), power.low());
    long lower = dividend.low() * power.low();
    long middle = upper % by << 32 | lower >>> 32;
    long bottom = middle % by << 32 | lower & 0xFFFFFFFFL;
    long low = middle / by << 32 | bottom / by;
    long up = passesHalf(0, bottom % by, 0, by, low);
    return withoutTrailingZeros(
        upper / by + MachineWords.carry(low, up),
        low + up,
        scale,
        dividend.isNegative() != divisor.isNegative());
  }

  /** Doubles give the quotient in two halves, each a little too low. The remainder is exact. */
  private static DecimalValue divideByLarge(
      DecimalValue dividend, MachineWords.Power power, DecimalValue divisor, int scale) {
    long by1 = divisor.high();
    long by0 = divisor.low();
    double inverse = 1 / MachineWords.approximate(by1, by0);
    double ratio = MachineWords.approximate(dividend.high(), dividend.low()) * inverse;
    long top = MachineWords.top(dividend.high(), dividend.low(), power.high(), power.low());
    long middle = MachineWords.middle(dividend.high(), dividend.low(), power.high(), power.low());
    long bottom = dividend.low() * power.low();

    double estimate = ratio * power.approximate() * (1 - 0x1p-49);
    long upper = (long) (estimate * 0x1p-48);
    long high = upper >>> 16;
    long low = upper << 48;
    long borrow = MachineWords.borrow(bottom, low * by0);
    long taken = MachineWords.middle(high, low, by1, by0);
    long rest0 = bottom - low * by0;
    long rest1 = middle - taken - borrow;
    long rest2 =
        top
            + dividend.low() * power.top()
            - MachineWords.top(high, low, by1, by0)
            - MachineWords.borrow(middle, taken)
            - MachineWords.borrow(middle - taken, borrow);

    // What is left is under twice the divisor, so from here on two words are enough.
    long lower = (long) Math.max(0, MachineWords.approximate(rest2, rest1, rest0) * inverse - 0.5);
    rest1 -= MachineWords.middle(0, lower, by1, by0) + MachineWords.borrow(rest0, lower * by0);
    rest0 -= lower * by0;
    long isShort = rest1 - by1 - MachineWords.borrow(rest0, by0) >>> 63 ^ 1;
    rest1 -= (by1 + MachineWords.borrow(rest0, by0)) * isShort;
    rest0 -= by0 * isShort;
    lower += isShort;
    lower += passesHalf(rest1, rest0, by1, by0, lower);
    return withoutTrailingZeros(
        high + MachineWords.carry(low, lower),
        low + lower,
        scale,
        dividend.isNegative() != divisor.isNegative());
  }

  /** The nearest whole number, or of two, the even one. */
  static DecimalValue nearest(DecimalValue number) {
    return round(
        0, number.high(), number.low(), number.places(), number.places(), number.isNegative());
  }

  static DecimalValue floor(DecimalValue number) {
    double size =
        MachineWords.approximate(number.high(), number.low())
            / MachineWords.tenTo(number.places()).approximate();
    long below = (long) (size * (1 - 0x1p-48));
    if (size < 0x1p40 && size > 0 && below == (long) (size * (1 + 0x1p-48))) {
      // The number lies well between two whole ones.
      return DecimalValue.of(number.isNegative() ? -below - 1 : below);
    }
    DecimalValue nearest = nearest(number);
    return compare(nearest, number) > 0 ? nearest.subtract(DecimalValue.ONE) : nearest;
  }

  /** Rounds once, half to even, at the largest scale where the coefficient fits. */
  private static DecimalValue fit(
      long top, long middle, long bottom, int scale, boolean isNegative) {
    int spareBits =
        top != 0 ? 96 - Long.numberOfLeadingZeros(top) : 32 - Long.numberOfLeadingZeros(middle);
    // 77 / 256 is just under the digits that a bit is worth, so this never drops too many.
    int surplus = spareBits > 0 ? ((spareBits - 1) * 77 >> 8) + 1 : 0;
    // With a branch, rounding a small number can start before its size is known.
    if (scale - MAX_SCALE >= surplus) {
      return round(top, middle, bottom, scale, scale - MAX_SCALE, isNegative);
    }
    return round(top, middle, bottom, scale, surplus, isNegative);
  }

  /**
   * Drops at least so many digits. It multiplies by a reciprocal, since dividing is many times
   * slower.
   */
  private static DecimalValue round(
      long top, long middle, long bottom, int scale, int fewest, boolean isNegative) {
    if (fewest == 0) {
      return withoutTrailingZeros(middle, bottom, scale, isNegative);
    }
    for (int places = fewest; ; places++) {
      // The quotient is found with 24 bits to spare. It may be a hair too low, and so one short.
      MachineWords.Power power = MachineWords.tenTo(places);
      long lead1 = MachineWords.window(top, middle, bottom, power.bits() + 38);
      long lead0 = MachineWords.window(top, middle, bottom, power.bits() - 26);
      long across =
          MachineWords.high(lead1, power.inverse0()) + MachineWords.high(lead0, power.inverse1());
      long product0 = lead1 * power.inverse1() + across;
      long product1 =
          Math.multiplyHigh(lead1, power.inverse1()) + MachineWords.borrow(product0, across);
      long high = product1 >>> 24;
      long low = product1 << 40 | product0 >>> 24;
      boolean isNearHalf = (product0 + 16 & 0xFFFFE0) == 0x800000;
      long up = isNearHalf ? roundsUp(middle, bottom, high, low, power) : product0 >>> 23 & 1;
      high += MachineWords.carry(low, up);
      if (high >>> 32 == 0) {
        return withoutTrailingZeros(high, low + up, scale - places, isNegative);
      }
    }
  }

  /** 1 if a quotient must be rounded up, by its exact remainder, for which two words are enough. */
  private static long roundsUp(
      long middle, long bottom, long high, long low, MachineWords.Power power) {
    long rest1 =
        middle
            - MachineWords.middle(high, low, power.high(), power.low())
            - MachineWords.borrow(bottom, low * power.low());
    return passesHalf(rest1, bottom - low * power.low(), power.high(), power.low(), low);
  }

  /** 1 if a remainder is over half of the divisor, or just half and the quotient is odd. */
  private static long passesHalf(long rest1, long rest0, long by1, long by0, long quotient) {
    long twice0 = rest0 << 1 | quotient & 1;
    return by1 - (rest1 << 1 | rest0 >>> 63) - MachineWords.borrow(by0, twice0) >>> 63;
  }

  private static DecimalValue withoutTrailingZeros(
      long top, long bottom, int fitted, boolean isNegative) {
    if (fitted < 0) {
      throw DecimalValue.overflow();
    }
    long high = top;
    long low = bottom;
    int scale = fitted;
    // An exact quotient ends in many zeros, which go eight at a time.
    while (scale > 0 && ONE_ZERO.ends(high, low)) {
      Zeros zeros = scale >= 8 && EIGHT_ZEROS.ends(high, low) ? EIGHT_ZEROS : ONE_ZERO;
      long upper = zeros.highWithout(high, low);
      low = zeros.lowWithout(high, low);
      high = upper;
      scale -= zeros.count();
    }
    return DecimalValue.ofWords(high, low, scale, isNegative);
  }
}
