package dev.patois.bench;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The formula that every engine evaluates, its inputs and its right value. */
final class Arithmetic {
  static final String TEXT = "(a + b) * c - a / 2.0 + b * b - (c - a) * 3.0";

  /** Piklib has no precedence, and divides with {@code @}. */
  private static final String PIKLIB_TEXT = "[[[a+b]*c]-[a@2.0]+[b*b]-[[c-a]*3.0]]";

  // Every step is exact in binary, so all engines must agree to the last bit.
  static final double A = 1.5;
  static final double B = 2.25;
  static final double C = 4.0;
  private static final Double VALUE = 11.8125;

  private Arithmetic() {}

  static String textIn(String dialect) {
    return dialect.equals("piklib") ? PIKLIB_TEXT : TEXT;
  }

  static Object[] slots() {
    return new Object[] {A, B, C};
  }

  static Map<String, Object> variables() {
    return new HashMap<>(Map.of("a", A, "b", B, "c", C));
  }

  static void check(@Nullable Object result) {
    if (!VALUE.equals(result)) {
      throw new IllegalStateException("the formula gave " + result + ", not " + VALUE);
    }
  }
}
