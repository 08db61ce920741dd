package dev.patois.inspect;

import java.util.HexFormat;

/** Fits a user's text into a line of a tree or a table. */
final class OneLine {
  static final int LONGEST = 60;

  private OneLine() {}

  /** The start of a long text, or all of a short one. */
  static String cut(CharSequence text) {
    return cut(text, LONGEST);
  }

  static String cut(CharSequence text, int longest) {
    if (text.length() <= longest) {
      return text.toString();
    }
    int end = Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest;
    return text.subSequence(0, end) + "…";
  }

  /** Spells out control characters, which would break the layout or steer the terminal. */
  static String escaped(String text) {
    StringBuilder line = new StringBuilder();
    for (char letter : text.toCharArray()) {
      switch (letter) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default ->
            line.append(
                Character.isISOControl(letter)
                    ? "\\u" + HexFormat.of().toHexDigits(letter)
                    : letter);
      }
    }
    return line.toString();
  }
}
