package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.source.Span;
import org.jspecify.annotations.Nullable;

/** Tells what a word or an unquoted argument is, by its whole text. */
public final class Words {
  private static final String NOT_IN_WORDS = " \t\r\n\"'()[]{},;^+-*@%<>=!&";

  private Words() {}

  static Node classify(String text, Span span) {
    Node.Literal.Form form = formOf(text);
    if (form == null) {
      return text.isEmpty() ? Node.Literal.string("", span) : new Node.Name(text, span);
    }
    return new Node.Literal(form, spelling(form, text), span);
  }

  /** The kind of literal that a text is, or null if it is unquoted text. */
  public static Node.Literal.@Nullable Form formOf(String text) {
    if (text.isEmpty() || !startsNumber(text.charAt(0))) {
      boolean isBool = text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
      return isBool ? Node.Literal.Form.BOOLEAN : null;
    }
    if (isInteger(text)) {
      return Node.Literal.Form.WHOLE_NUMBER;
    }
    return isDouble(text) ? Node.Literal.Form.FRACTION : null;
  }

  public static boolean startsNumber(char first) {
    return (first >= '0' && first <= '9') || first == '-' || first == '.';
  }

  /** A literal's text as the shared tree spells it. */
  public static String spelling(Node.Literal.Form form, String text) {
    return form == Node.Literal.Form.BOOLEAN
        ? String.valueOf(text.length() == 4)
        : text.replace('d', 'e').replace('D', 'e');
  }

  /** A string in code. One that holds a {@code $n} is filled in each time that it is used. */
  static Node string(String text, Span span) {
    Node literal = Node.Literal.string(text, span);
    return nextPlaceholder(text, 0) < 0 ? literal : Node.Builtin.of("fill", span, literal);
  }

  /** The offset of the next {@code $1} to {@code $9}, or -1. */
  public static int nextPlaceholder(String text, int from) {
    for (int at = text.indexOf('$', from); at >= 0; at = text.indexOf('$', at + 1)) {
      if (at + 1 < text.length() && text.charAt(at + 1) >= '1' && text.charAt(at + 1) <= '9') {
        return at;
      }
    }
    return -1;
  }

  /** A text without one pair of enclosing double quotes, if it has them. */
  public static String unquoted(String text) {
    boolean isQuoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }

  private static boolean isInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    long size = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      size = size * 10 + digit;
      if (digit < 0 || digit > 9 || size > (long) Integer.MAX_VALUE + start) {
        return false;
      }
    }
    return text.length() > start;
  }

  /** Digits around a dot, and perhaps an exponent. */
  private static boolean isDouble(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int dot = afterDigits(text, start);
    int end = text.startsWith(".", dot) ? afterDigits(text, dot + 1) : start;
    if (end - start < 2) {
      return false;
    } else if (end == text.length()) {
      return true;
    }
    int exponent = end + (text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? 2 : 1);
    return "eEdD".indexOf(text.charAt(end)) >= 0
        && exponent < text.length()
        && afterDigits(text, exponent) == text.length();
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  public static boolean isWordCharacter(char character) {
    return (character >= 'A' && character <= 'Z')
        || (character >= 'a' && character <= 'z')
        || NOT_IN_WORDS.indexOf(character) < 0;
  }

  private static int afterWord(String text, int from) {
    int at = from;
    while (at < text.length() && isWordCharacter(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Whether a text is one word and nothing else. */
  static boolean isWord(String text) {
    return !text.isEmpty() && afterWord(text, 0) == text.length();
  }

  /** Whether a text starts as a bracket, a pointer or a call does. */
  static boolean startsCode(String text) {
    if (text.startsWith("*")) {
      String pointer = text.substring(1).stripLeading();
      return pointer.startsWith("[") || afterWord(pointer, 0) > 0;
    }
    int end = afterWord(text, 0);
    return text.startsWith("[") || (end > 0 && text.substring(end).stripLeading().startsWith("^"));
  }
}
