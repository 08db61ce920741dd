package dev.patois.source;

import java.util.Locale;

/** What kind of error stopped a script. */
public enum Kind {
  /** The text does not fit the grammar. Nothing has run. */
  SYNTAX,
  /** The script did something that its language forbids. */
  RUNTIME,
  /** The script needed more time, depth or memory than it was given. */
  LIMIT;

  /** The name used in diagnostics and suites. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
