package dev.patois.playground.shim.jdk;

import java.util.ArrayList;
import java.util.List;

/** Stands in for {@link java.util.StringJoiner}. */
public final class JsStringJoiner {
  private final List<String> parts = new ArrayList<>();
  private final CharSequence delimiter;
  private final CharSequence prefix;
  private final CharSequence suffix;

  public JsStringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public JsStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter;
    this.prefix = prefix;
    this.suffix = suffix;
  }

  public JsStringJoiner add(CharSequence part) {
    parts.add(String.valueOf(part));
    return this;
  }

  public int length() {
    return toString().length();
  }

  @Override
  public String toString() {
    return prefix + String.join(delimiter, parts) + suffix;
  }
}
