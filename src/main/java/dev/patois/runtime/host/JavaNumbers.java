package dev.patois.runtime.host;

import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns Java's numbers into a dialect's. A whole number, which may be an id, is never rounded. */
public final class JavaNumbers {
  /** Every whole number up to this size is a double. */
  private static final long SAFE = 1L << 53;

  private static final int LONGEST_SHOWN = 40;

  private JavaNumbers() {}

  /** The dialect's number, or an {@link Unusable} if it has none that will do. */
  public static Value toValue(String name, Number number, Semantics semantics) {
    try {
      if (number instanceof Integer whole) {
        return semantics.number(whole);
      } else if (number instanceof Double fraction) {
        return semantics.fraction(fraction);
      } else if (number instanceof Float fraction) {
        return semantics.fraction(byShortestDigits(fraction));
      } else if (number instanceof BigDecimal exact) {
        return decimal(name, number, exact, semantics);
      } else if (number instanceof BigInteger whole && whole.bitLength() >= Long.SIZE) {
        return decimal(name, number, new BigDecimal(whole), semantics);
      }
      long whole = number.longValue();
      if ((double) whole != number.doubleValue()) {
        return semantics.fraction(number.doubleValue());
      }
      return (-SAFE <= whole && whole <= SAFE) || semantics.wholeType() == Type.DECIMAL
          ? semantics.number(whole)
          : decimal(name, number, BigDecimal.valueOf(whole), semantics);
    } catch (Fault outOfRange) {
      return Unusable.failing(name, number, outOfRange);
    }
  }

  private static Value decimal(String name, Number given, BigDecimal exact, Semantics semantics) {
    if (semantics.fractionType() == Type.DECIMAL) {
      return DecimalValue.fit(exact);
    }
    double nearest = exact.doubleValue();
    NumberValue value = semantics.fraction(nearest);
    if (Math.abs(nearest) < SAFE
        || exact.stripTrailingZeros().scale() > 0
        || fits(exact, nearest)) {
      return value;
    }
    String digits = exact.toString();
    return Unusable.holding(
        name,
        given,
        (digits.length() > LONGEST_SHOWN ? "a whole number" : "the whole number " + digits)
            + ", which this dialect cannot hold exactly");
  }

  /** A number with an exponent, such as 1E+30, claims no more digits than it shows. */
  private static boolean fits(BigDecimal whole, double nearest) {
    return Double.isFinite(nearest)
        && (new BigDecimal(nearest).compareTo(whole) == 0
            || (whole.scale() < 0
                && new DoubleValue(nearest).shortestDecimal().compareTo(whole) == 0));
  }

  /** The double that is written as this float is: 0.3, where widening gives 0.30000001192... */
  static double byShortestDigits(float number) {
    float size = Math.abs(number);
    if (size == 0 || !Float.isFinite(size)) {
      return number;
    }
    if (size >= 1e-3 && size < 1e7) {
      // Here each product is exact, and a dozen rounds at most find the digits.
      for (double scale = 1; ; scale *= 10) {
        double candidate = Math.rint(number * scale) / scale;
        if ((float) candidate == number) {
          return candidate;
        }
      }
    }
    // Float.toString gives too many digits for some of these before JDK 19.
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      // Above a power of two floats lie further apart, so the farther digits may be the ones to
      // fit.
      for (RoundingMode way : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        String candidate = exact.round(new MathContext(digits, way)).toString();
        if (Float.parseFloat(candidate) == number) {
          return Double.parseDouble(candidate);
        }
      }
    }
  }
}
