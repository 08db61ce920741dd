package dev.patois.editing;

import dev.patois.source.Span;

/** A cursor stands between two characters, so it touches what lies on either side. */
public final class Cursors {
  private Cursors() {}

  /** Whether a cursor is in the span or at either end of it. */
  public static boolean touches(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }
}
