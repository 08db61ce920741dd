package dev.patois.syntax;

import dev.patois.source.Wording;
import java.util.Locale;

/** Names a character that no token starts with, and the plain one that was probably meant. */
public final class LookAlikes {
  private static final String TYPOGRAPHIC = "“”„«»‘’‚´`–—−‐‑×÷\u00A0\u2009\u202F\u200B；，（）";
  private static final String PLAIN = "\"\"\"\"\"'''''-----*/    ;,()";

  private LookAlikes() {}

  public static String unexpected(int character) {
    String shown = Wording.quote(Character.toString(character));
    boolean isPlain = character > ' ' && character < 127;
    String name = isPlain ? shown : shown + " (" + codePoint(character) + ")";
    int at = TYPOGRAPHIC.indexOf(character);
    if (at < 0) {
      return "unexpected character " + name;
    }
    String meant = PLAIN.charAt(at) == ' ' ? "a plain space" : "'" + PLAIN.charAt(at) + "'";
    return "unexpected character " + name + "; did you mean " + meant + "?";
  }

  private static String codePoint(int character) {
    String name = Character.getName(character);
    return String.format(Locale.ROOT, "U+%04X", character)
        + (name == null ? "" : " " + name.toLowerCase(Locale.ROOT));
  }
}
