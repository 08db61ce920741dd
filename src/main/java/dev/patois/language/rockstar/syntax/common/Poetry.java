package dev.patois.language.rockstar.syntax.common;

/** Turns the text of a poetic literal into what it stands for. */
public final class Poetry {
  private Poetry() {}

  /** The digits of a token that starts with a keyword, such as {@code like} or {@code holds}. */
  public static String digitsAfterKeyword(String text) {
    int start = 0;
    while (Character.isLetter(text.charAt(start))) {
      start++;
    }
    return digits(text.substring(start), true);
  }

  /**
   * One digit for each word: its letters and hyphens, modulo ten. The first dot is the point, but
   * in version 2 not one before a digit.
   */
  public static String digits(String text, boolean isVersion2) {
    StringBuilder digits = new StringBuilder();
    boolean hasPoint = false;
    int length = 0;
    int at = 0;
    while (at <= text.length()) {
      int next = at < text.length() ? text.codePointAt(at) : ' ';
      if (Character.isLetter(next) || next == '-') {
        length++;
      } else if (next != '\''
          && next != '’'
          && Character.getType(next) != Character.NON_SPACING_MARK) {
        digits.append(length > 0 ? String.valueOf(length % 10) : "");
        length = 0;
        boolean isSeparator = isVersion2 && at + 1 < text.length() && isDigit(text.charAt(at + 1));
        if ((next == '.' || next == '…') && !hasPoint && !isSeparator) {
          digits.append('.');
          hasPoint = true;
        }
      }
      at = after(text, at, next, isVersion2);
    }
    return Shapes.withoutLastDot(digits.toString());
  }

  /** The offset after a character, or after the whole comment that it opens. */
  private static int after(String text, int at, int character, boolean commentsNest) {
    if (character == '{' || character == '[') {
      return text.indexOf(character == '{' ? '}' : ']', at) + 1;
    }
    if (character == '(' && !commentsNest) {
      return text.indexOf(')', at) + 1;
    }
    int end = at + Character.charCount(character);
    for (int depth = character == '(' ? 1 : 0; depth > 0; end++) {
      depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
    }
    return end;
  }

  /** The rest of a line after {@code says}, without the one space that sets it off. */
  public static String string(String rest) {
    boolean isSetOff = " \t\u00A0".indexOf(rest.charAt(0)) >= 0;
    return isSetOff ? rest.substring(1) : rest;
  }

  private static boolean isDigit(char unit) {
    return unit >= '0' && unit <= '9';
  }
}
