package dev.patois.value;

import static dev.patois.value.storage.PackedDecimals.NONE;

import dev.patois.source.Fault;
import dev.patois.value.storage.PackedDecimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A 96-bit decimal: a coefficient below 2<sup>96</sup> over ten to a scale from 0 to 28.
 *
 * <p>Most numbers have a coefficient that fits a long. The rest are wide, and take two words.
 * Neither form keeps trailing zeros after the point, so each number has just one representation.
 * {@link PackedDecimals} does the arithmetic that fits one word, and {@link WideDecimals} the rest.
 */
public final class DecimalValue implements NumberValue, Comparable<DecimalValue> {
  static final int MAX_SCALE = 28;
  private static final int MAX_DIGITS = 29;
  private static final int COEFFICIENT_BITS = 96;

  /** A number is wide if its coefficient has more bits than this. */
  private static final int NARROW_BITS = 62;

  private static final long NARROW_LIMIT = 1L << NARROW_BITS;

  public static final DecimalValue ZERO = of(0);
  public static final DecimalValue ONE = of(1);

  /** In a wide number's scale, says that the number is negative. */
  private static final int MINUS = 1 << 8;

  /** A wide number keeps the low word of its size here. */
  private final long coefficient;

  /** A wide number keeps the complement of its scale and sign here, so that this is negative. */
  private final int scale;

  /** The rest of a wide number's size. */
  private final int high;

  private DecimalValue(long coefficient, int scale, int high) {
    this.coefficient = coefficient;
    this.scale = scale;
    this.high = high;
  }

  /** The number of a size that fits, and that has no trailing zeros after the point. */
  static DecimalValue ofWords(long high, long low, int places, boolean isNegative) {
    return (high | low >>> NARROW_BITS) == 0 && places <= PackedDecimals.MAX_SCALE
        ? ofParts(isNegative ? -low : low, places)
        : new DecimalValue(low, ~(isNegative ? places | MINUS : places), (int) high);
  }

  long low() {
    return scale < 0 ? coefficient : Math.abs(coefficient);
  }

  long high() {
    return high & 0xFFFFFFFFL;
  }

  int places() {
    return scale < 0 ? ~scale & ~MINUS : scale;
  }

  boolean isNegative() {
    return scale < 0 ? (~scale & MINUS) != 0 : coefficient < 0;
  }

  public static DecimalValue of(long whole) {
    return isNarrow(whole) ? ofParts(whole, 0) : ofWords(0, Math.abs(whole), 0, whole < 0);
  }

  /** Puts together what {@link #coefficient} and {@link #scale} gave. No other parts will do. */
  public static DecimalValue ofParts(long coefficient, int scale) {
    return new DecimalValue(coefficient, scale, 0);
  }

  /** Whether a long and a scale say all there is of this number. */
  public boolean hasParts() {
    return scale >= 0;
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
      return new DecimalValue(0, 0, 0);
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
    BigInteger size = plain.unscaledValue().abs();
    return ofWords(
        size.shiftRight(Long.SIZE).longValue(),
        size.longValue(),
        plain.scale(),
        plain.signum() < 0);
  }

  /** This number as {@link PackedDecimals} has it. */
  long word() {
    return hasParts() ? PackedDecimals.of(coefficient, scale) : NONE;
  }

  static DecimalValue ofWord(long word) {
    return ofParts(PackedDecimals.coefficient(word), PackedDecimals.scale(word));
  }

  private boolean eitherIsWide(DecimalValue other) {
    return (scale | other.scale) < 0;
  }

  public DecimalValue add(DecimalValue other) {
    long sum = eitherIsWide(other) ? NONE : PackedDecimals.add(word(), other.word());
    return sum == NONE ? WideDecimals.add(this, other, other.isNegative()) : ofWord(sum);
  }

  public DecimalValue subtract(DecimalValue other) {
    long difference = eitherIsWide(other) ? NONE : PackedDecimals.subtract(word(), other.word());
    return difference == NONE
        ? WideDecimals.add(this, other, !other.isNegative())
        : ofWord(difference);
  }

  public DecimalValue negate() {
    return hasParts()
        ? ofParts(-coefficient, scale)
        : new DecimalValue(coefficient, scale ^ MINUS, high);
  }

  public DecimalValue multiply(DecimalValue other) {
    long product = eitherIsWide(other) ? NONE : PackedDecimals.multiply(word(), other.word());
    return product == NONE ? WideDecimals.multiply(this, other) : ofWord(product);
  }

  public DecimalValue divide(DecimalValue divisor) {
    if (divisor.isZero()) {
      throw Fault.runtime("cannot divide by zero");
    }
    long quotient = eitherIsWide(divisor) ? NONE : PackedDecimals.divide(word(), divisor.word());
    return quotient == NONE ? WideDecimals.divide(this, divisor) : ofWord(quotient);
  }

  /** The greatest whole number that is not above this one. */
  public DecimalValue floor() {
    long whole = PackedDecimals.floor(word());
    return whole == NONE ? WideDecimals.floor(this) : ofWord(whole);
  }

  /** A whole number near this one. */
  public DecimalValue round(RoundingMode mode) {
    if (isWhole()) {
      return this;
    }
    return switch (mode) {
      case FLOOR -> floor();
      case CEILING -> floor().add(ONE);
      case DOWN -> isNegative() ? floor().add(ONE) : floor();
      case HALF_EVEN -> WideDecimals.nearest(this);
      default -> fit(toBigDecimal().setScale(0, mode));
    };
  }

  public int signum() {
    return isNegative() ? -1 : isZero() ? 0 : 1;
  }

  @Override
  public int compareTo(DecimalValue other) {
    return (scale | other.scale) == 0
        ? Long.compare(coefficient, other.coefficient)
        : WideDecimals.compare(this, other);
  }

  private static boolean isNarrow(long coefficient) {
    return coefficient > -NARROW_LIMIT && coefficient < NARROW_LIMIT;
  }

  public BigDecimal toBigDecimal() {
    if (hasParts()) {
      return BigDecimal.valueOf(coefficient, scale);
    }
    byte[] size =
        ByteBuffer.allocate(Integer.BYTES + Long.BYTES).putInt(high).putLong(coefficient).array();
    return new BigDecimal(new BigInteger(signum(), size), places());
  }

  @Override
  public Type<DecimalValue> type() {
    return Type.DECIMAL;
  }

  @Override
  public double toDouble() {
    // Both are exact as doubles, so their quotient is rounded just once.
    boolean isSmall = scale > 0 && Math.abs(coefficient) < 1L << 53;
    if (scale == 0 || isSmall) {
      return scale == 0 ? (double) coefficient : (double) coefficient / PackedDecimals.tenTo(scale);
    }
    return Double.parseDouble(toString());
  }

  @Override
  public long toLong() {
    if (hasParts()) {
      return scale == 0 ? coefficient : coefficient / PackedDecimals.tenTo(scale);
    }
    DecimalValue whole = round(RoundingMode.DOWN);
    if (whole.high == 0
        && Long.compareUnsigned(whole.low(), isNegative() ? Long.MIN_VALUE : Long.MAX_VALUE) <= 0) {
      return signum() * whole.low();
    }
    return signum() * Long.MAX_VALUE;
  }

  @Override
  public boolean isWhole() {
    return places() == 0;
  }

  @Override
  public boolean isZero() {
    return coefficient == 0 && high == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecimalValue that
        && coefficient == that.coefficient
        && scale == that.scale
        && high == that.high;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(coefficient) * 31 + scale + high;
  }

  /** Plain digits, with no exponent and no trailing zeros. */
  @Override
  public String toString() {
    return scale == 0 ? Long.toString(coefficient) : toBigDecimal().toPlainString();
  }

  static Fault overflow() {
    return Fault.runtime("the number is too large: the largest is 79228162514264337593543950335");
  }
}
