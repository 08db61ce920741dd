package dev.patois.value.storage;

/**
 * Arithmetic on the decimals that fit one word: a coefficient of 59 bits, above 5 bits for a scale
 * from 0 to 18. There are no trailing zeros after the point, so each number has just one word.
 *
 * <p>An operation answers {@link #NONE} if an operand is that, or if its exact result does not fit.
 * Each first tries whole numbers, in few enough bytes for the JIT to inline anywhere.
 */
public final class PackedDecimals {
  /** No number has this word, as its scale is too large. */
  public static final long NONE = -1;

  public static final int MAX_SCALE = 18;

  private static final int SCALE_BITS = 5;
  private static final int SCALE_MASK = (1 << SCALE_BITS) - 1;

  /** Enough for a sixteenth, or a hundredth of a per cent. */
  private static final int PLACES_TRIED = 4;

  /** Stands for any product that is too large. The sum of two smaller ones cannot overflow. */
  private static final long HUGE = 1L << 62;

  private static final long[] POWERS_OF_TEN = new long[MAX_SCALE + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
    }
  }

  private PackedDecimals() {}

  /** The word for a coefficient with no trailing zeros after the point, if there is one. */
  public static long of(long coefficient, int scale) {
    long shifted = coefficient << SCALE_BITS;
    return shifted >> SCALE_BITS == coefficient ? shifted | scale : NONE;
  }

  public static long coefficient(long word) {
    return word >> SCALE_BITS;
  }

  public static int scale(long word) {
    return (int) word & SCALE_MASK;
  }

  public static long tenTo(int places) {
    return POWERS_OF_TEN[places];
  }

  /** The number as an index, or a negative number if it is none. */
  public static int index(long word) {
    return (word & ~((long) Integer.MAX_VALUE << SCALE_BITS)) == 0 ? (int) coefficient(word) : -1;
  }

  public static long add(long left, long right) {
    long sum = left + right;
    return scale(left | right) == 0 && ((left ^ sum) & (right ^ sum)) >= 0
        ? sum
        : addScaled(left, right, 1);
  }

  public static long subtract(long left, long right) {
    long difference = left - right;
    return scale(left | right) == 0 && ((left ^ right) & (left ^ difference)) >= 0
        ? difference
        : addScaled(left, right, -1);
  }

  private static long addScaled(long left, long right, int sign) {
    int common = Math.max(scale(left), scale(right));
    if (common > MAX_SCALE) {
      return NONE;
    }
    long one = rescaled(left, common);
    long other = rescaled(right, common);
    return Math.abs(one) == HUGE || Math.abs(other) == HUGE
        ? NONE
        : trimmed(one + sign * other, common);
  }

  public static long multiply(long left, long right) {
    long product = coefficient(left) * right;
    return scale(left | right) == 0 && Math.multiplyHigh(coefficient(left), right) == product >> 63
        ? product
        : multiplyScaled(left, right);
  }

  private static long multiplyScaled(long left, long right) {
    int places = scale(left) + scale(right);
    long product = product(coefficient(left), coefficient(right));
    return places > MAX_SCALE || Math.abs(product) == HUGE ? NONE : trimmed(product, places);
  }

  /** Finds a quotient that has few places. One of whole numbers with one place comes quickest. */
  public static long divide(long dividend, long divisor) {
    if (scale(dividend | divisor) == 0 && divisor != 0) {
      long by = coefficient(divisor);
      long whole = coefficient(dividend) / by;
      long rest = (coefficient(dividend) - whole * by) * 10;
      long tenths = rest / by;
      if (tenths * by == rest) {
        return tenths == 0 ? of(whole, 0) : of(whole * 10 + tenths, 1);
      }
    }
    return divideScaled(dividend, divisor);
  }

  private static long divideScaled(long dividend, long divisor) {
    int places = scale(dividend) - scale(divisor) + PLACES_TRIED;
    long shifted = product(coefficient(dividend), tenTo(PLACES_TRIED));
    boolean fits =
        Math.max(scale(dividend), Math.max(scale(divisor), places)) <= MAX_SCALE
            && places >= 0
            && Math.abs(shifted) != HUGE;
    return fits && divisor != 0 && shifted % coefficient(divisor) == 0
        ? trimmed(shifted / coefficient(divisor), places)
        : NONE;
  }

  public static long floor(long word) {
    int scale = scale(word);
    if (scale <= 1) {
      return scale == 0 ? word : Math.floorDiv(coefficient(word), 10L) << SCALE_BITS;
    }
    return scale > MAX_SCALE ? NONE : of(Math.floorDiv(coefficient(word), tenTo(scale)), 0);
  }

  /** Orders two numbers. Neither may be {@link #NONE}. */
  public static int compare(long left, long right) {
    return scale(left ^ right) == 0 ? Long.compare(left, right) : compareScaled(left, right);
  }

  private static int compareScaled(long left, long right) {
    int common = Math.max(scale(left), scale(right));
    return Long.compare(rescaled(left, common), rescaled(right, common));
  }

  private static long rescaled(long word, int larger) {
    return product(coefficient(word), tenTo(larger - scale(word)));
  }

  private static long product(long left, long right) {
    long low = left * right;
    long high = Math.multiplyHigh(left, right);
    return high == low >> 63 && low > -HUGE && low < HUGE ? low : high < 0 ? -HUGE : HUGE;
  }

  private static long trimmed(long coefficient, int scale) {
    long digits = coefficient;
    int places = scale;
    while (places > 0 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    return of(digits, places);
  }
}
