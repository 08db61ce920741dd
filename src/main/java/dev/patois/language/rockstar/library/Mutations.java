package dev.patois.language.rockstar.library;

import static dev.patois.value.Type.DECIMAL;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Budget;
import dev.patois.value.DecimalValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Value;
import java.math.RoundingMode;

/** {@code split}, {@code join} and {@code cast}. Each takes a source, and perhaps a modifier. */
public final class Mutations {
  private static final int MOST_DIGITS = 36;

  private Mutations() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "split",
            "Cuts a string into an array, at each separator or after each character.",
            "string",
            "separator?"),
        Mutations::split);
    rules.builtin(
        Signature.of("join", "Joins an array's items into a string.", "array", "separator?"),
        Mutations::join);
    rules.builtin(
        Signature.of(
            "cast",
            "Reads a string as a number in a base, or turns characters into codes and back.",
            "value",
            "base?"),
        Mutations::cast);
  }

  private static Value split(Value[] values, Context context) {
    if (!(values[0] instanceof StringValue source)) {
      throw RockstarLibrary.cannot("split", values[0], context);
    }
    return cut(source.toString(), values.length > 1 ? context.text(values[1]) : "", context);
  }

  /** The pieces between separators, or with an empty separator, the characters. */
  public static ListValue cut(String text, String separator, Context context) {
    StringValue whole = StringValue.of(text);
    ListValue pieces = new ListValue();
    if (separator.isEmpty()) {
      for (int i = 0; i < text.length(); i++) {
        context.spend(1);
        pieces.append(whole.subSequence(i, i + 1), context);
      }
      return pieces;
    }
    int start = 0;
    for (int end = Strings.indexOf(text, separator, 0, context);
        end >= 0;
        end = Strings.indexOf(text, separator, start, context)) {
      pieces.append(whole.subSequence(start, end), context);
      start = end + separator.length();
    }
    return pieces.append(whole.subSequence(start, text.length()), context);
  }

  private static Value join(Value[] values, Context context) {
    if (!(values[0] instanceof ListValue array)) {
      throw RockstarLibrary.cannot("join", values[0], context);
    }
    String separator = values.length > 1 ? context.text(values[1]) : "";
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < array.size(); i++) {
      String piece = (i == 0 ? "" : separator) + context.text(array.get(i));
      context.reserve((long) joined.length() + piece.length());
      context.spend(piece.length() + 1L);
      joined.append(piece);
    }
    return StringValue.of(joined.toString());
  }

  private static Value cast(Value[] values, Context context) {
    if (Numeric.is(values[0])) {
      NumberValue code = Numeric.value(values[0], context);
      if (code.toLong() >= Character.MIN_SURROGATE && code.toLong() <= Character.MAX_SURROGATE) {
        throw Fault.runtime("there is no character with the code " + code);
      }
      return StringValue.of(Queues.character(code));
    }
    if (!(values[0] instanceof StringValue text)) {
      throw RockstarLibrary.cannot("cast", values[0], context);
    }
    if (values.length > 1 && Numeric.is(values[1])) {
      DecimalValue base =
          DecimalValue.of(Numeric.value(values[1], context)).round(RoundingMode.DOWN);
      DecimalValue number =
          base.toLong() == 10 ? decimal(text, context) : inBase(text, base, context);
      return context.semantics().fractionType() == DECIMAL ? number : inDialect(number, context);
    }
    ListValue codes = new ListValue();
    for (int i = 0; i < text.length(); i++) {
      context.spend(1);
      codes.append(context.number(text.charAt(i)), context);
    }
    return codes.size() == 1 ? codes.get(0) : codes;
  }

  private static Value inDialect(DecimalValue number, Context context) {
    return number.isWhole() ? context.number(number.toLong()) : context.fraction(number.toDouble());
  }

  private static DecimalValue decimal(StringValue text, Context context) {
    String digits = Numeric.digits(text.toString(), context);
    if (digits == null) {
      throw Fault.runtime(
          "cannot cast " + Wording.quote(text.toString()) + " to a number in base 10");
    }
    return DecimalValue.parse(digits);
  }

  /** Never rejects a text: whatever is not a digit is skipped. */
  private static DecimalValue inBase(StringValue text, DecimalValue base, Budget budget) {
    DecimalValue total = DecimalValue.ZERO;
    DecimalValue weight = null;
    for (int i = 0; i < text.length(); i++) {
      budget.spend(MOST_DIGITS);
      char next = text.charAt(i);
      int digit = next < 128 ? Character.digit(next, MOST_DIGITS) : -1;
      if (weight != null) {
        total = total.add(weight.multiply(DecimalValue.of(Math.max(digit, 0))));
        weight = weight.divide(base);
      } else if (next == '.') {
        weight = DecimalValue.ONE.divide(base);
      } else if (digit >= 0) {
        total = total.multiply(base).add(DecimalValue.of(digit));
      }
    }
    return total;
  }
}
