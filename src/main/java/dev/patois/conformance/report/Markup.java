package dev.patois.conformance.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes any text safe inside an element or a quoted attribute of a page. */
final class Markup {
  /** XML forbids most of these even as references, and a reader could not see the others. */
  private static final Pattern ILLEGIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

  private Markup() {}

  /** Spells out the characters that no markup can hold. */
  static String legible(String text) {
    return ILLEGIBLE
        .matcher(text)
        .replaceAll(
            found -> String.format(Locale.ROOT, "\\\\u%04X", (int) found.group().charAt(0)));
  }

  /** An attribute, with its leading space. */
  static String attribute(String name, String value) {
    return " " + name + "=\"" + escaped(value) + "\"";
  }

  /** An element that holds only text. */
  static String element(String name, String text) {
    return "<" + name + ">" + escaped(text) + "</" + name + ">";
  }

  private static String escaped(String text) {
    return legible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
