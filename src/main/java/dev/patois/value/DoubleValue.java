package dev.patois.value;

import dev.patois.value.storage.ShortestDigits;
import java.math.BigDecimal;

/** An IEEE 754 double. */
public record DoubleValue(double value) implements NumberValue {
  private static final int LOWEST_POSITIONAL_EXPONENT = -4;
  private static final int HIGHEST_POSITIONAL_EXPONENT = 16;

  @Override
  public Type<DoubleValue> type() {
    return Type.DOUBLE;
  }

  @Override
  public double toDouble() {
    return value;
  }

  @Override
  public long toLong() {
    return (long) value;
  }

  @Override
  public boolean isWhole() {
    return value == Math.rint(value) && !Double.isInfinite(value);
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  /** The shortest decimal that reads back as this double, which must be finite. */
  public BigDecimal shortestDecimal() {
    return ShortestDigits.of(value);
  }

  /** The shortest digits that read back: {@code 3}, {@code 0.1}, {@code 1E+17}, {@code -0}. */
  @Override
  public String toString() {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    if (isWhole() && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal digits = shortestDecimal();
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent >= LOWEST_POSITIONAL_EXPONENT && exponent <= HIGHEST_POSITIONAL_EXPONENT) {
      return digits.toPlainString();
    }
    return digits.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "E-" : "E+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
