package dev.patois.inspect;

import java.util.Map;

/** Colours text for a terminal, or leaves it plain. */
public enum Palette {
  PLAIN,
  COLOURED;

  private static final String ESCAPE = "\033";

  /** Colour is for a terminal that can show it, and whose user has not set {@code NO_COLOR}. */
  public static Palette of(boolean isTerminal, Map<String, String> environment) {
    boolean isRefused =
        !environment.getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(environment.get("TERM"));
    return isTerminal && !isRefused ? COLOURED : PLAIN;
  }

  String heading(String text) {
    return paint(1, text);
  }

  String faint(String text) {
    return paint(2, text);
  }

  String error(String text) {
    return paint(31, text);
  }

  String value(String text) {
    return paint(32, text);
  }

  String module(String text) {
    return paint(36, text);
  }

  private String paint(int code, String text) {
    return this == PLAIN || text.isEmpty()
        ? text
        : ESCAPE + "[" + code + "m" + text + ESCAPE + "[0m";
  }

  static String strip(String text) {
    return text.contains(ESCAPE) ? text.replaceAll("\\e\\[\\d+m", "") : text;
  }
}
