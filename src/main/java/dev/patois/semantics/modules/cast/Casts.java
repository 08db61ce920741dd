package dev.patois.semantics.modules.cast;

import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.CHAR;
import static dev.patois.value.Type.DECIMAL;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.value.BooleanValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The conversion tables of {@link LeftOperandCast}. None of these casts can fail. */
final class Casts {
  private Casts() {}

  static void define(Rules rules) {
    rules.cast(ANY, STRING, (value, context) -> context.string(value));

    rules.cast(STRING, INT, (text, context) -> leadingInt(text, context));
    rules.cast(STRING, DOUBLE, (text, context) -> leadingDouble(text, context));
    rules.cast(STRING, DECIMAL, (text, context) -> leadingDecimal(text, context));
    rules.cast(STRING, BOOLEAN, Casts::truthOf);

    rules.cast(NUMBER, INT, (number, context) -> nearestInt(number.toDouble()));
    rules.cast(NUMBER, DOUBLE, (number, context) -> new DoubleValue(number.toDouble()));
    rules.cast(NUMBER, DECIMAL, (number, context) -> DecimalValue.of(number));
    rules.cast(
        NUMBER,
        BOOLEAN,
        (number, context) -> BooleanValue.of(!nearestInt(number.toDouble()).isZero()));

    for (Type<? extends Value> target : List.of(INT, DOUBLE, DECIMAL, BOOLEAN)) {
      byWayOfOthers(rules, target);
    }
  }

  private static <T extends Value> void byWayOfOthers(Rules rules, Type<T> target) {
    rules.cast(
        BOOLEAN,
        target,
        (truth, context) -> context.cast(new IntValue(truth.value() ? 1 : 0), target));
    rules.cast(
        CHAR,
        target,
        (character, context) -> context.cast(new IntValue(character.value()), target));
    rules.cast(ANY, target, (other, context) -> context.cast(context.string(other), target));
  }

  /** Halves go away from zero. Java's cast to int saturates, and makes NaN 0. */
  private static IntValue nearestInt(double number) {
    double size = Math.abs(number);
    double whole = Math.floor(size);
    return new IntValue((int) Math.copySign(size - whole < 0.5 ? whole : whole + 1, number));
  }

  private static IntValue leadingInt(StringValue text, Context context) {
    return new IntValue((int) Double.parseDouble(leading(Spelling.WHOLE, text, context)));
  }

  private static DoubleValue leadingDouble(StringValue text, Context context) {
    return new DoubleValue(Double.parseDouble(leading(Spelling.FRACTION, text, context)));
  }

  private static DecimalValue leadingDecimal(StringValue text, Context context) {
    String digits = leading(Spelling.FRACTION, text, context);
    return digits.contains("e")
        ? DecimalValue.of(leadingDouble(text, context))
        : DecimalValue.parse(digits);
  }

  /** The number at the start of a text, as Java spells it, or 0 if there is none. */
  private static String leading(Pattern number, StringValue text, Context context) {
    context.spend(text.length());
    Matcher start = number.matcher(text);
    return start.lookingAt() ? start.group(1).toLowerCase(Locale.ROOT).replace('d', 'e') : "0";
  }

  private static BooleanValue truthOf(StringValue text, Context context) {
    return BooleanValue.of(
        spellsTrue(text)
            || (!leadingDouble(text, context).isZero()
                && Spelling.FRACTION.matcher(text).matches()));
  }

  static boolean spellsTrue(StringValue text) {
    return text.length() == 4 && text.toString().equalsIgnoreCase("true");
  }

  /** A holder, so that the patterns are compiled only when they are needed. */
  private static final class Spelling {
    static final String BLANKS = "[ \\t\\r\\n]*+";
    static final Pattern WHOLE = Pattern.compile(BLANKS + "([+-]?\\d++)");
    static final Pattern FRACTION =
        Pattern.compile(BLANKS + "([+-]?(?:\\d*+\\.\\d++|\\d++)(?:[eEdD][+-]?\\d++)?)" + BLANKS);
  }
}
