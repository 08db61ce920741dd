package dev.patois.source;

import java.util.Locale;

/** Names a character that a word processor put in, and the plain one that was probably meant. */
public final class LookAlikes {
  private static final String TYPOGRAPHIC =
      "“”„«»‘’‚´`–—−‐‑×÷\u00A0\u2007\u2009\u202F\u3000\u200B；，（）";
  private static final String PLAIN = "\"\"\"\"\"'''''-----*/      ;,()";

  private LookAlikes() {}

  /** The message for a character that no token starts with. */
  public static String unexpected(int character) {
    return "unexpected character " + name(character) + question(character);
  }

  /** The end of a message about a text: its first look-alike, or nothing if it has none. */
  public static String hint(String text) {
    for (char character : text.toCharArray()) {
      if (TYPOGRAPHIC.indexOf(character) >= 0) {
        return "; there is a " + name(character) + " here" + question(character);
      }
    }
    return "";
  }

  /** A text with the plain character in place of each look-alike. */
  public static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      int at = TYPOGRAPHIC.indexOf(characters[i]);
      characters[i] = at < 0 ? characters[i] : PLAIN.charAt(at);
    }
    return new String(characters);
  }

  private static String question(int character) {
    int at = TYPOGRAPHIC.indexOf(character);
    if (at < 0) {
      return "";
    }
    return switch (PLAIN.charAt(at)) {
      case ' ' -> "; did you mean a plain space?";
      case '\'' -> "; did you mean a plain apostrophe (')?";
      default -> "; did you mean '" + PLAIN.charAt(at) + "'?";
    };
  }

  private static String name(int character) {
    String shown = Wording.quote(Character.toString(character));
    if (character > ' ' && character < 127) {
      return shown;
    }
    String name = Character.getName(character);
    return shown
        + String.format(Locale.ROOT, " (U+%04X", character)
        + (name == null ? ")" : " " + name.toLowerCase(Locale.ROOT) + ")");
  }
}
