package dev.patois.language.piklib.support;

import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.value.BooleanValue;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** Casts for the library's own use, which hold up under semantics that lack some of them. */
public final class Numbers {
  private Numbers() {}

  public static int integer(Value value, Context context) {
    if (value instanceof IntValue whole) {
      return whole.value();
    }
    return value instanceof NumberValue number && number.isWhole()
        ? (int) number.toDouble()
        : context.cast(value, INT).value();
  }

  public static double fraction(Value value, Context context) {
    return value instanceof NumberValue number
        ? number.toDouble()
        : context.cast(value, DOUBLE).value();
  }

  /** The type that a name in a script stands for, if it is one of the four. */
  public static @Nullable Type<?> typeNamed(String name, Semantics semantics) {
    return switch (name) {
      case "INTEGER", "INT" -> semantics.wholeType();
      case "DOUBLE" -> semantics.fractionType();
      case "STRING" -> STRING;
      case "BOOL", "BOOLEAN" -> BOOLEAN;
      default -> null;
    };
  }

  /** The value of a variable that was given none. */
  public static Value empty(Type<?> type, Context context) {
    if (type == STRING || type == BOOLEAN) {
      return type == STRING ? StringValue.of("") : BooleanValue.FALSE;
    }
    return type == INT ? new IntValue(0) : context.fraction(0);
  }
}
