package dev.patois.conformance.report;

import java.util.Locale;

/** Makes any text safe inside an element or a quoted attribute, in both XML and HTML. */
final class Markup {
  private Markup() {}

  /** Text for the body of an element. */
  static String text(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(character -> out.append(escaped(character)));
    return out.toString();
  }

  /** An attribute, with its leading space. A parser would turn a bare tab or newline to a space. */
  static String attribute(String name, Object value) {
    String escaped = text(value.toString()).replace("\n", "&#10;").replace("\t", "&#9;");
    return " " + name + "=\"" + escaped + "\"";
  }

  /** An element that holds only text. */
  static String element(String name, String text) {
    return "<" + name + ">" + text(text) + "</" + name + ">";
  }

  private static String escaped(int character) {
    return switch (character) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\n', '\t' -> Character.toString(character);
      default ->
          mustBeSpeltOut(character)
              ? String.format(Locale.ROOT, "\\u%04X", character)
              : Character.toString(character);
    };
  }

  /** XML forbids most of these even as references, and a reader could not see the others. */
  private static boolean mustBeSpeltOut(int character) {
    return Character.isISOControl(character)
        || Character.getType(character) == Character.SURROGATE
        || character == 0xFFFE
        || character == 0xFFFF;
  }
}
