package dev.patois.value;

import dev.patois.value.storage.MachineWords;
import dev.patois.value.storage.MachineWords.Zeros;
import org.jspecify.annotations.Nullable;

/**
 * Decimal arithmetic on all 96 bits. Each operation finds its exact result in three words, and
 * {@link #fit} rounds that once.
 */
final class WideDecimals {
  private static final int MAX_SCALE = DecimalValue.MAX_SCALE;

  /** A double gets so many digits of a quotient right, to within one. */
  private static final int DIGITS_AT_ONCE = 14;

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
          isNegative,
          false);
    }
    long high = fine.high() + MachineWords.borrow(word0, low);
    return word2 == 0 && MachineWords.isBelow(word1, high)
        ? fit(
            0,
            fine.high() - word1 - MachineWords.borrow(low, word0),
            low - word0,
            fine.places(),
            isFineNegative,
            false)
        : fit(
            word2 - MachineWords.borrow(word1, high),
            word1 - high,
            word0 - low,
            fine.places(),
            isNegative,
            false);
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
        left.isNegative() != right.isNegative(),
        false);
  }

  static DecimalValue divide(DecimalValue dividend, DecimalValue divisor) {
    boolean isSmall = (divisor.high() | divisor.low() >>> 31) == 0;
    DecimalValue quotient = isSmall ? divideBySmall(dividend, divisor) : null;
    return quotient == null ? divideByAny(dividend, divisor) : quotient;
  }

  /**
   * Finds first how many places will fit, so that three machine divisions give them all. It answers
   * null where a double cannot tell.
   */
  private static @Nullable DecimalValue divideBySmall(DecimalValue dividend, DecimalValue divisor) {
    long by = divisor.low();
    int scale = dividend.places() - divisor.places();
    double room = 0x1p96 * by / MachineWords.approximate(dividend.high(), dividend.low());
    int shift = MachineWords.digitsWithin(room, MAX_SCALE - scale);
    if (shift < 0) {
      return null;
    }
    MachineWords.Power power = MachineWords.tenTo(shift);
    long upper = MachineWords.middle(dividend.high(), dividend.low(), power.high(), power.low());
    long lower = dividend.low() * power.low();
    long high = upper / by;
    long middle = (upper - high * by) << 32 | lower >>> 32;
    long bottom = middle % by << 32 | lower & 0xFFFFFFFFL;
    long low = middle / by << 32 | bottom / by;
    long up = by - (bottom % by << 1) - (low & 1) >>> 63;
    return withoutTrailingZeros(
        high + MachineWords.carry(low, up),
        low + up,
        scale + shift,
        dividend.isNegative() != divisor.isNegative());
  }

  /** Long division, many digits at a time, until there is one more than can be kept. */
  private static DecimalValue divideByAny(DecimalValue dividend, DecimalValue divisor) {
    long by1 = divisor.high();
    long by0 = divisor.low();
    double inverse = 1 / MachineWords.approximate(by1, by0);
    long rest1 = dividend.high();
    long rest0 = dividend.low();
    long word0 = 0;
    long word1 = 0;
    long word2 = 0;
    // The whole part may have 96 bits, so it takes a few estimates, each a little too low.
    while (rest1 > by1 || (rest1 == by1 && !MachineWords.isBelow(rest0, by0))) {
      double estimate =
          Math.max(1, MachineWords.approximate(rest1, rest0) * inverse * (1 - 0x1p-48));
      long upper = (long) (estimate * 0x1p-48);
      long times1 = upper >>> 16;
      long times0 = upper << 48 | (long) (estimate - upper * 0x1p48);
      rest1 -=
          MachineWords.middle(times1, times0, by1, by0) + MachineWords.borrow(rest0, times0 * by0);
      rest0 -= times0 * by0;
      word1 += times1 + MachineWords.carry(word0, times0);
      word0 += times0;
    }
    int scale = dividend.places() - divisor.places();
    while ((scale < 0 || (rest1 | rest0) != 0)
        && scale <= MAX_SCALE
        && word2 == 0
        && word1 >>> 36 == 0) {
      int places = Math.min(DIGITS_AT_ONCE, MAX_SCALE + 1 - scale);
      long power = MachineWords.tenTo(places).low();
      long digits =
          (long) Math.max(0, MachineWords.approximate(rest1, rest0) * inverse * power - 0.25);
      // The two products may overflow, but their difference is under twice the divisor.
      rest1 =
          MachineWords.middle(rest1, rest0, 0, power)
              - MachineWords.middle(by1, by0, 0, digits)
              - MachineWords.borrow(rest0 * power, by0 * digits);
      rest0 = rest0 * power - by0 * digits;
      if (rest1 > by1 || (rest1 == by1 && !MachineWords.isBelow(rest0, by0))) {
        rest1 -= by1 + MachineWords.borrow(rest0, by0);
        rest0 -= by0;
        digits++;
      }
      long carry = MachineWords.carry(word0 * power, digits);
      long middle = MachineWords.middle(word1, word0, 0, power);
      word2 = MachineWords.top(word1, word0, 0, power) + MachineWords.carry(middle, carry);
      word1 = middle + carry;
      word0 = word0 * power + digits;
      scale += places;
    }
    return fit(
        word2,
        word1,
        word0,
        scale,
        dividend.isNegative() != divisor.isNegative(),
        (rest1 | rest0) != 0);
  }

  /** The nearest whole number, or of two, the even one. */
  static DecimalValue nearest(DecimalValue number) {
    return round(
        0,
        number.high(),
        number.low(),
        number.places(),
        number.places(),
        number.isNegative(),
        false);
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

  /**
   * Rounds once, half to even, at the largest scale where the coefficient fits.
   *
   * @param isCut whether digits beyond these were left off, and were not all zeros
   */
  private static DecimalValue fit(
      long top, long middle, long bottom, int scale, boolean isNegative, boolean isCut) {
    int spareBits =
        top != 0 ? 96 - Long.numberOfLeadingZeros(top) : 32 - Long.numberOfLeadingZeros(middle);
    // 77 / 256 is just under the digits that a bit is worth, so this never drops too many.
    int surplus = spareBits > 0 ? ((spareBits - 1) * 77 >> 8) + 1 : 0;
    // With a branch, rounding a small number can start before its size is known.
    if (scale - MAX_SCALE >= surplus) {
      return round(top, middle, bottom, scale, scale - MAX_SCALE, isNegative, isCut);
    }
    return round(top, middle, bottom, scale, surplus, isNegative, isCut);
  }

  /**
   * Drops at least so many digits. It multiplies by a reciprocal, since dividing is many times
   * slower.
   */
  private static DecimalValue round(
      long top,
      long middle,
      long bottom,
      int scale,
      int fewest,
      boolean isNegative,
      boolean isCut) {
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
      long up =
          isNearHalf ? roundsUp(middle, bottom, high, low, power, isCut) : product0 >>> 23 & 1;
      high += MachineWords.carry(low, up);
      if (high >>> 32 == 0) {
        return withoutTrailingZeros(high, low + up, scale - places, isNegative);
      }
    }
  }

  /** 1 if a quotient must be rounded up, by its exact remainder, for which two words are enough. */
  private static long roundsUp(
      long middle, long bottom, long high, long low, MachineWords.Power power, boolean isCut) {
    long rest1 =
        middle
            - MachineWords.middle(high, low, power.high(), power.low())
            - MachineWords.borrow(bottom, low * power.low());
    long rest0 = bottom - low * power.low();
    long twice0 = rest0 << 1 | (isCut ? 1 : low & 1);
    return power.high() - (rest1 << 1 | rest0 >>> 63) - MachineWords.borrow(power.low(), twice0)
        >>> 63;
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
