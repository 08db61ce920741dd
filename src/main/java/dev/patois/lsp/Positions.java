package dev.patois.lsp;

import dev.patois.source.Source;
import dev.patois.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts places. Java and the protocol both count UTF-16 units, so a column is a difference. */
final class Positions {
  private Positions() {}

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  static Position position(Source source, int offset) {
    int inside = Math.min(offset, source.text().length());
    int line = source.lineAt(inside);
    return new Position(line - 1, inside - source.startOfLine(line));
  }

  /** A position beyond its line means the end of the line, as the protocol says. */
  static int offset(Source source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = Math.max(position.getLine(), 0) + 1;
    int column = Math.min(Math.max(position.getCharacter(), 0), source.line(line).length());
    return source.startOfLine(line) + column;
  }
}
