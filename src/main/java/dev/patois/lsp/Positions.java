package dev.patois.lsp;

import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * Converts places. Java and the protocol both count UTF-16 units, so a column is a difference.
 *
 * @param mark 1 if the client's text starts with a byte order mark, which a source drops
 */
record Positions(Source source, int mark) {
  static Positions in(String uri, String text) {
    Source source = Source.of(uri, text);
    return new Positions(source, text.length() - source.text().length());
  }

  /** A place in a text that the client does not see, as a scrambled file's is, is at the start. */
  Range range(Span span) {
    return span.source() == source
        ? new Range(position(span.start()), position(span.end()))
        : new Range(position(0), position(0));
  }

  Position position(int offset) {
    int inside = Math.min(offset, source.text().length());
    int line = source.lineAt(inside);
    return new Position(line - 1, inside - source.startOfLine(line) + (line == 1 ? mark : 0));
  }

  /** A position beyond its line means the end of the line, as the protocol says. */
  int offset(@Nullable Position position) {
    Position given = Connection.required(position, "position");
    if (given.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = Math.max(given.getLine(), 0) + 1;
    int column = Math.max(given.getCharacter(), 0) - (line == 1 ? mark : 0);
    return source.startOfLine(line) + Math.min(Math.max(column, 0), source.line(line).length());
  }

  Span span(@Nullable Range range) {
    Range given = Connection.required(range, "range");
    int start = offset(given.getStart());
    return source.span(start, Math.max(start, offset(given.getEnd())));
  }

  /** The offset in the client's own text, where the mark counts. */
  int offsetWithMark(Position position) {
    return offset(position) + (position.equals(new Position(0, 0)) ? 0 : mark);
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(edit.span()), edit.replacement()))
        .toList();
  }
}
