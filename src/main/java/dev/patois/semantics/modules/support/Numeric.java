package dev.patois.semantics.modules.support;

import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.DecimalValue;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that can stand in for a number, and the strings that spell one. */
public final class Numeric {
  public static final List<Type<?>> TYPES = List.of(NUMBER, BOOLEAN, NULL, LIST);

  private Numeric() {}

  public static boolean is(Value value) {
    return value instanceof NumberValue
        || value instanceof BooleanValue
        || value instanceof NullValue
        || value instanceof ListValue;
  }

  /** A number is itself, true is 1, an array is its length, and false and null are 0. */
  public static NumberValue value(Value value, Context context) {
    if (value instanceof NumberValue number) {
      return number;
    }
    return context.number(count(value));
  }

  /** The same for a value that is no number. */
  public static int count(Value value) {
    return value instanceof ListValue array ? array.size() : value == BooleanValue.TRUE ? 1 : 0;
  }

  public static DecimalValue decimal(Value value, Context context) {
    return DecimalValue.of(value(value, context));
  }

  /**
   * The plain digits of the number that a text spells in base 10, or null if it spells none. The
   * sign may come last, and commas may stand among the digits of the whole part.
   */
  public static @Nullable String digits(CharSequence text, Budget budget) {
    // Most texts that are compared with a number are words, or plain digits. Neither needs the
    // pattern.
    if (text.length() > 0 && Character.isLetter(text.charAt(0))) {
      return null;
    }
    budget.spend(text.length());
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= '0' && text.charAt(plain) <= '9') {
      plain++;
    }
    if (plain > 0 && plain == text.length()) {
      return text.toString();
    }
    Matcher parts = Spelling.BASE_TEN.matcher(text);
    if (!parts.matches() || (parts.group(1) != null && parts.group(3) != null)) {
      return null;
    }
    boolean isNegative = "-".equals(parts.group(1)) || "-".equals(parts.group(3));
    return (isNegative ? "-" : "") + parts.group(2).replace(",", "");
  }

  public static boolean spells(StringValue text, NumberValue number, Context context) {
    String digits = digits(text, context);
    try {
      return digits != null && DecimalValue.parse(digits).equals(DecimalValue.of(number));
    } catch (Fault outOfRange) {
      return false;
    }
  }

  /** A holder, so that the pattern is compiled only when it is needed. */
  private static final class Spelling {
    static final Pattern BASE_TEN =
        Pattern.compile("\\s*+([+-])?(\\d[\\d,]*+(?:\\.\\d*+)?|\\.\\d++)([+-])?\\s*+");
  }
}
