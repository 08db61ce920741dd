package dev.patois.editing;

import dev.patois.source.Span;

/** A cursor stands between two characters, so it touches what lies on either side. */
public final class Cursors {
  private Cursors() {}

  /** Whether a cursor is in the span or at either end of it. */
  public static boolean touches(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }

  /** Where the letters and digits in front of a cursor begin. */
  static int wordStart(String text, int offset) {
    int start = offset;
    while (start > 0 && isInWord(text.codePointBefore(start))) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    return start;
  }

  private static boolean isInWord(int character) {
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || character == '_'
        || type == Character.NON_SPACING_MARK;
  }

  static boolean opens(String token) {
    return token.equals("(") || token.equals("[") || token.equals("{");
  }

  static boolean closes(String token) {
    return token.equals(")") || token.equals("]") || token.equals("}");
  }
}
