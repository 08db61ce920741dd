package dev.patois.language.betty.library;

import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.CharValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The five built-ins that convert a value. */
final class Conversions {
  private static final String SIMPLE = "a number, a char, a string or a boolean";

  static final Signature TO_NUMBER =
      Signature.of("tonum", "The number that a string, a char or a boolean stands for.", "value");
  static final Signature TO_BOOLEAN =
      Signature.of("tobool", "Whether a number, a char or a string counts as true.", "value");

  private Conversions() {}

  static void define(Rules rules) {
    Arguments.define(
        rules,
        Signature.of("tostr", "The text that print would write.", "value"),
        it -> it.context().string(it.any(0)));
    Arguments.define(rules, TO_NUMBER, Conversions::toNumber);
    Arguments.define(rules, TO_BOOLEAN, Conversions::toBoolean);
    Arguments.define(
        rules,
        Signature.of(
            "tochar", "The char with a code, or the one in a string of length 1.", "value"),
        Conversions::toChar);
    Arguments.define(
        rules,
        Signature.of("tolist", "The chars of a string, as a list.", "string"),
        Conversions::toList);
  }

  static Value toNumber(Arguments it) {
    Value value = it.any(0);
    if (value instanceof NumberValue) {
      return value;
    } else if (value instanceof CharValue character) {
      char code = character.value();
      return it.result(code >= '0' && code <= '9' ? code - '0' : code);
    } else if (value instanceof BooleanValue truth) {
      return it.result(truth.value() ? 1 : 0);
    } else if (value instanceof StringValue text) {
      it.context().spend(text.length());
      return it.result(parse(text.toString()));
    }
    throw it.mismatch(0, SIMPLE);
  }

  private static double parse(String text) {
    Matcher parts = Spelling.NUMERAL.matcher(text);
    if (!parts.matches()) {
      throw Fault.runtime("tonum cannot read " + Wording.quote(text) + " as a number");
    }
    double size;
    if (parts.group(2) != null) {
      size = Double.parseDouble(parts.group(2).replace(",", ""));
    } else {
      size = parts.group(3).equalsIgnoreCase("nan") ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    return parts.group(1).equals("-") ? -size : size;
  }

  static Value toBoolean(Arguments it) {
    Value value = it.any(0);
    if (value instanceof NumberValue number) {
      return BooleanValue.of(!number.isZero());
    } else if (value instanceof StringValue text) {
      return BooleanValue.of(!text.isEmpty() && !"false".contentEquals(text));
    } else if (value instanceof CharValue || value instanceof BooleanValue) {
      return BooleanValue.of(value != BooleanValue.FALSE);
    }
    throw it.mismatch(0, SIMPLE);
  }

  private static Value toChar(Arguments it) {
    Value value = it.any(0);
    if (value instanceof NumberValue number) {
      if (!(number.toDouble() >= 0 && number.toDouble() <= Character.MAX_VALUE)) {
        throw Fault.runtime("tochar takes a code from 0 to 65535, not " + number);
      }
      return new CharValue((char) number.toLong());
    } else if (value instanceof StringValue text) {
      if (text.length() != 1) {
        throw Fault.runtime("tochar takes a string of length 1, not " + text.length());
      }
      return new CharValue(text.charAt(0));
    } else if (value instanceof BooleanValue truth) {
      return new CharValue(truth.value() ? 'T' : 'F');
    } else if (value instanceof CharValue) {
      return value;
    }
    throw it.mismatch(0, SIMPLE);
  }

  private static Value toList(Arguments it) {
    StringValue text = it.string(0);
    ListValue list = new ListValue();
    for (int i = 0; i < text.length(); i++) {
      it.context().spend(1);
      list.append(new CharValue(text.charAt(i)), it.context());
    }
    return list;
  }

  /** A holder, so that the pattern is compiled only when it is needed. */
  private static final class Spelling {
    static final Pattern NUMERAL =
        Pattern.compile(
            "\\s*+([+-]?)(?:((?:\\d[\\d,]*+(?:\\.\\d*+)?|\\.\\d++)(?:e[+-]?\\d++)?)|(infinity|nan))\\s*+",
            Pattern.CASE_INSENSITIVE);
  }
}
