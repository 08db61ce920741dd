package dev.patois.playground.shim;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.teavm.jso.JSBody;

/** Conversions and arithmetic, as the Java specification has them. */
public final class NumberShims {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private NumberShims() {}

  /** Takes the place of each {@code (int)} of a double, which would wrap. */
  public static int toInt(double value) {
    if (value >= Integer.MAX_VALUE) {
      return Integer.MAX_VALUE;
    }
    return value <= Integer.MIN_VALUE ? Integer.MIN_VALUE : (int) value;
  }

  /** Takes the place of each {@code (long)} of a double, which would wrap, or throw for NaN. */
  public static long toLong(double value) {
    if (value >= 0x1p63) {
      return Long.MAX_VALUE;
    }
    if (value <= -0x1p63) {
      return Long.MIN_VALUE;
    }
    return Double.isNaN(value) ? 0 : (long) value;
  }

  @Mends(Double.class)
  public static double parseDouble(String text) {
    String number = text.trim();
    if (!isDecimal(number)) {
      throw new NumberFormatException(text);
    }
    return parseFloat(number);
  }

  @Mends(Double.class)
  public static String toString(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
    }
    double size = Math.abs(value);
    String digits = size == 0 || (size >= 1e-3 && size < 1e7) ? plain(size) : scientific(size);
    return value < 0 || 1 / value < 0 ? "-" + digits : digits;
  }

  @Mends(BigDecimal.class)
  public static double doubleValue(BigDecimal value) {
    return parseFloat(value.toString());
  }

  /** TeaVM takes a logarithm, which counts a digit too many in a long row of nines. */
  @Mends(BigDecimal.class)
  public static int precision(BigDecimal value) {
    return value.unscaledValue().abs().toString().length();
  }

  @Mends(BigInteger.class)
  public static double doubleValue(BigInteger value) {
    return parseFloat(value.toString());
  }

  @Mends(Math.class)
  public static long round(double value) {
    return toLong(roundHalfUp(value));
  }

  @Mends(Math.class)
  public static double rint(double value) {
    double rounded = roundHalfUp(value);
    return rounded - value == 0.5 && rounded % 2 != 0 ? rounded - 1 : rounded;
  }

  @Mends(Math.class)
  public static long multiplyHigh(long left, long right) {
    long low = ((left & LOW_HALF) * (right & LOW_HALF)) >>> 32;
    long middle = (left >> 32) * (right & LOW_HALF) + low;
    long otherMiddle = (left & LOW_HALF) * (right >> 32) + (middle & LOW_HALF);
    return (left >> 32) * (right >> 32) + (middle >> 32) + (otherMiddle >> 32);
  }

  @Mends(Math.class)
  @JSBody(params = "value", script = "return Math.log10(value);")
  public static native double log10(double value);

  @JSBody(params = "value", script = "return Math.round(value);")
  private static native double roundHalfUp(double value);

  @JSBody(params = "value", script = "return value + (Number.isInteger(value) ? '.0' : '');")
  private static native String plain(double value);

  @JSBody(
      params = "value",
      script =
          """
          var shortest = value.toExponential();
          return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\\+?/, 'E');
          """)
  private static native String scientific(double value);

  @JSBody(params = "text", script = "return parseFloat(text);")
  private static native double parseFloat(String text);

  @JSBody(
      params = "text",
      script =
          "return /^[+-]?(NaN|Infinity|(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?[dDfF]?)$/.test(text);")
  private static native boolean isDecimal(String text);
}
