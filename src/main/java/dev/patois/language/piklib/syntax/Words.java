package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.source.Span;
import java.util.regex.Pattern;

/** Tells what a word or an unquoted argument is, by its whole text. */
final class Words {
  private Words() {}

  static Node classify(String text, Span span) {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Node.Literal.bool(text.length() == 4, span);
    }
    if (text.isEmpty()) {
      return Node.Literal.string("", span);
    }
    if ("-.0123456789".indexOf(text.charAt(0)) >= 0) {
      if (isInteger(text)) {
        return Node.Literal.number(text, span);
      }
      if (Spelling.DOUBLE.matcher(text).matches()) {
        return Node.Literal.number(text.replace('d', 'e').replace('D', 'e'), span);
      }
    }
    return new Node.Name(text, span);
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

  /** Whether a text is one word and nothing else. */
  static boolean isWord(String text) {
    return Spelling.WORD.matcher(text).matches();
  }

  /** Whether a text starts as a bracket, a pointer or a call does. */
  static boolean startsCode(String text) {
    return text.startsWith("[")
        || Spelling.POINTER.matcher(text).lookingAt()
        || Spelling.CALL.matcher(text).lookingAt();
  }

  /** A holder, so that the patterns are compiled only when they are needed. */
  private static final class Spelling {
    static final Pattern DOUBLE = Pattern.compile("-?(\\d++\\.\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    static final Pattern WORD = Pattern.compile("[^ \\t\\r\\n\"'()\\[\\]{},;^+\\-*@%<>=!&]++");
    static final Pattern POINTER = Pattern.compile("\\*\\s*+(\\[|" + WORD.pattern() + ")");
    static final Pattern CALL = Pattern.compile(WORD.pattern() + "\\s*+\\^");
  }
}
