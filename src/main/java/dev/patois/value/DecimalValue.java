package dev.patois.value;

import dev.patois.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A 96-bit decimal: a coefficient below 2<sup>96</sup> over ten to a scale from 0 to 28.
 *
 * <p>Most numbers have a coefficient that fits a long, and are computed with long arithmetic. The
 * rest are wide, and use {@link BigDecimal}. Neither form keeps trailing zeros after the point, so
 * each number has just one representation.
 */
public final class DecimalValue implements NumberValue, Comparable<DecimalValue> {
  private static final int MAX_SCALE = 28;
  private static final int MAX_DIGITS = 29;
  private static final int COEFFICIENT_BITS = 96;

  /** A coefficient has at most this many bits, so that the sum of two cannot overflow a long. */
  private static final int NARROW_BITS = 62;

  private static final long NARROW_LIMIT = 1L << NARROW_BITS;
  private static final long[] POWERS_OF_TEN = powersOfTen();

  public static final DecimalValue ZERO = of(0);
  public static final DecimalValue ONE = of(1);

  private final long coefficient;
  private final int scale;
  private final @Nullable BigDecimal wide;

  private DecimalValue(long coefficient, int scale, @Nullable BigDecimal wide) {
    this.coefficient = coefficient;
    this.scale = scale;
    this.wide = wide;
  }

  public static DecimalValue of(long whole) {
    return isNarrow(whole) ? new DecimalValue(whole, 0, null) : fit(BigDecimal.valueOf(whole));
  }

  /** Puts together what {@link #coefficient} and {@link #scale} gave. No other parts will do. */
  public static DecimalValue ofParts(long coefficient, int scale) {
    return new DecimalValue(coefficient, scale, null);
  }

  /**
   * Whether a long and a scale say all there is of this number, so compiled code can hold it so.
   */
  public boolean hasParts() {
    return wide == null;
  }

  public long coefficient() {
    return coefficient;
  }

  public int scale() {
    return scale;
  }

  /** The decimal nearest to a number of any kind. */
  public static DecimalValue of(NumberValue number) {
    if (number instanceof DecimalValue decimal) {
      return decimal;
    }
    if (!Double.isFinite(number.toDouble())) {
      throw Fault.runtime(number + " is not a decimal number");
    }
    return fit(new DoubleValue(number.toDouble()).shortestDecimal());
  }

  /** Reads digits with an optional sign, point and exponent, and fits them. */
  public static DecimalValue parse(String digits) {
    if (digits.length() <= 2 * MAX_DIGITS + 2 || digits.contains("e") || digits.contains("E")) {
      return fit(new BigDecimal(digits));
    }
    // BigDecimal reads long text in quadratic time, and rounding needs only the first digits.
    String sign = digits.startsWith("-") ? "-" : "";
    String[] parts = digits.replaceFirst("^[+-]?0*", "0").split("\\.", 2);
    if (parts[0].length() > MAX_DIGITS + 1) {
      throw overflow();
    }
    String fraction = parts.length > 1 ? parts[1] : "";
    if (fraction.length() > MAX_DIGITS) {
      boolean more = fraction.chars().skip(MAX_DIGITS).anyMatch(digit -> digit != '0');
      fraction = fraction.substring(0, MAX_DIGITS) + (more ? "1" : "");
    }
    return fit(new BigDecimal(sign + parts[0] + "." + fraction));
  }

  /** Rounds once, half to even, at the largest scale where the coefficient fits. */
  public static DecimalValue fit(BigDecimal exact) {
    long wholeDigits = (long) exact.precision() - exact.scale();
    if (exact.signum() == 0 || wholeDigits < -MAX_SCALE) {
      return new DecimalValue(0, 0, null);
    }
    for (long scale = Math.min(MAX_SCALE, MAX_DIGITS - wholeDigits); scale >= 0; scale--) {
      int kept = (int) Math.min(scale, Math.max(exact.scale(), 0));
      BigDecimal rounded = exact.setScale(kept, RoundingMode.HALF_EVEN);
      if (rounded.unscaledValue().abs().bitLength() <= COEFFICIENT_BITS) {
        return canonical(rounded);
      }
    }
    throw overflow();
  }

  private static DecimalValue canonical(BigDecimal fitted) {
    BigDecimal stripped = fitted.stripTrailingZeros();
    BigDecimal plain = stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    BigInteger digits = plain.unscaledValue();
    return digits.abs().bitLength() <= NARROW_BITS && plain.scale() < POWERS_OF_TEN.length
        ? new DecimalValue(digits.longValue(), plain.scale(), null)
        : new DecimalValue(0, -1, plain);
  }

  /** The number {@code coefficient} over ten to the {@code scale}, which is in the narrow range. */
  private static DecimalValue narrow(long coefficient, int scale) {
    long digits = coefficient;
    int places = scale;
    while (places > 0 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    return new DecimalValue(digits, places, null);
  }

  // Each operation first tries whole numbers, in few enough bytes for the JIT to inline anywhere.

  public DecimalValue add(DecimalValue other) {
    long sum = coefficient + other.coefficient;
    return (scale | other.scale) == 0 && isNarrow(sum) ? ofParts(sum, 0) : addScaled(other);
  }

  private DecimalValue addScaled(DecimalValue other) {
    int common = Math.max(scale, other.scale);
    long left = rescaled(common);
    long right = other.rescaled(common);
    return isNarrow(left) && isNarrow(right) && isNarrow(left + right)
        ? narrow(left + right, common)
        : fit(toBigDecimal().add(other.toBigDecimal()));
  }

  public DecimalValue subtract(DecimalValue other) {
    long difference = coefficient - other.coefficient;
    return (scale | other.scale) == 0 && isNarrow(difference)
        ? ofParts(difference, 0)
        : addScaled(other.negate());
  }

  public DecimalValue negate() {
    return new DecimalValue(-coefficient, scale, wide == null ? null : wide.negate());
  }

  public DecimalValue multiply(DecimalValue other) {
    long product = product(coefficient, other.coefficient);
    return (scale | other.scale) == 0 && isNarrow(product)
        ? ofParts(product, 0)
        : multiplyScaled(other, product);
  }

  private DecimalValue multiplyScaled(DecimalValue other, long product) {
    int places = scale + other.scale;
    return wide == null && other.wide == null && isNarrow(product) && places < POWERS_OF_TEN.length
        ? narrow(product, places)
        : fit(toBigDecimal().multiply(other.toBigDecimal()));
  }

  public DecimalValue divide(DecimalValue divisor) {
    long by = divisor.coefficient;
    if ((scale | divisor.scale) == 0 && by != 0 && Math.abs(coefficient) < NARROW_LIMIT / 10) {
      long whole = coefficient / by;
      long rest = (coefficient - whole * by) * 10;
      long tenths = rest / by;
      if (tenths * by == rest) {
        // One object for both cases, which the JIT can then do without.
        int places = tenths == 0 ? 0 : 1;
        return ofParts(whole * (1 + 9 * places) + tenths, places);
      }
    }
    return divideScaled(divisor);
  }

  private DecimalValue divideScaled(DecimalValue divisor) {
    if (divisor.isZero()) {
      throw Fault.runtime("cannot divide by zero");
    }
    if (wide == null && divisor.wide == null) {
      // Long division: bring down zeros until it comes out even, as 7 / 2 does after one.
      long dividend = coefficient;
      for (int places = scale - divisor.scale;
          isNarrow(dividend) && places < POWERS_OF_TEN.length;
          places++) {
        if (places >= 0 && dividend % divisor.coefficient == 0) {
          return narrow(dividend / divisor.coefficient, places);
        }
        dividend = product(dividend, 10);
      }
    }
    return wideQuotient(toBigDecimal(), divisor.toBigDecimal());
  }

  private static DecimalValue wideQuotient(BigDecimal dividend, BigDecimal divisor) {
    BigDecimal cut = dividend.divide(divisor, MAX_SCALE + 1, RoundingMode.DOWN);
    if (cut.multiply(divisor).compareTo(dividend) == 0) {
      return fit(cut);
    }
    // One more digit stands for all that was cut off, so that fitting still rounds only once.
    return fit(cut.add(BigDecimal.valueOf(dividend.signum() * divisor.signum(), MAX_SCALE + 2)));
  }

  /** The greatest whole number that is not above this one. */
  public DecimalValue floor() {
    if (scale == 0 || scale == 1) {
      return ofParts(scale == 0 ? coefficient : Math.floorDiv(coefficient, 10L), 0);
    }
    return wide == null
        ? new DecimalValue(Math.floorDiv(coefficient, POWERS_OF_TEN[scale]), 0, null)
        : round(RoundingMode.FLOOR);
  }

  /** A whole number near this one. */
  public DecimalValue round(RoundingMode mode) {
    return scale == 0 ? this : fit(toBigDecimal().setScale(0, mode));
  }

  public int signum() {
    return wide == null ? Long.signum(coefficient) : wide.signum();
  }

  @Override
  public int compareTo(DecimalValue other) {
    return (scale | other.scale) == 0
        ? Long.compare(coefficient, other.coefficient)
        : compareScaled(other);
  }

  private int compareScaled(DecimalValue other) {
    int common = Math.max(scale, other.scale);
    long left = rescaled(common);
    long right = other.rescaled(common);
    return isNarrow(left) && isNarrow(right)
        ? Long.compare(left, right)
        : toBigDecimal().compareTo(other.toBigDecimal());
  }

  /** The coefficient at a larger scale, or a number outside the narrow range if there is none. */
  private long rescaled(int larger) {
    return wide == null ? product(coefficient, POWERS_OF_TEN[larger - scale]) : Long.MAX_VALUE;
  }

  /** The product, or a number outside the narrow range if it overflows. */
  private static long product(long left, long right) {
    long low = left * right;
    return Math.multiplyHigh(left, right) == low >> 63 ? low : Long.MAX_VALUE;
  }

  private static boolean isNarrow(long coefficient) {
    return coefficient > -NARROW_LIMIT && coefficient < NARROW_LIMIT;
  }

  public BigDecimal toBigDecimal() {
    return wide == null ? BigDecimal.valueOf(coefficient, scale) : wide;
  }

  @Override
  public Type<DecimalValue> type() {
    return Type.DECIMAL;
  }

  @Override
  public double toDouble() {
    return scale == 0 ? (double) coefficient : Double.parseDouble(toString());
  }

  @Override
  public long toLong() {
    if (wide == null) {
      return scale == 0 ? coefficient : coefficient / POWERS_OF_TEN[scale];
    }
    BigInteger whole = wide.toBigInteger();
    return whole.bitLength() < Long.SIZE ? whole.longValue() : whole.signum() * Long.MAX_VALUE;
  }

  @Override
  public boolean isWhole() {
    return wide == null ? scale == 0 : wide.scale() == 0;
  }

  @Override
  public boolean isZero() {
    return coefficient == 0 && wide == null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecimalValue that
        && coefficient == that.coefficient
        && scale == that.scale
        && (wide == null || wide.equals(that.wide));
  }

  @Override
  public int hashCode() {
    return wide == null ? Long.hashCode(coefficient) * 31 + scale : wide.hashCode();
  }

  /** Plain digits, with no exponent and no trailing zeros. */
  @Override
  public String toString() {
    return scale == 0 ? Long.toString(coefficient) : toBigDecimal().toPlainString();
  }

  private static Fault overflow() {
    return Fault.runtime("the number is too large: the largest is 79228162514264337593543950335");
  }

  private static long[] powersOfTen() {
    long[] powers = new long[19];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = powers[i - 1] * 10;
    }
    return powers;
  }
}
