package dev.patois.source;

/** A stretch of a source, from {@code start} up to {@code end}, in UTF-16 offsets. */
public record Span(Source source, int start, int end) {
  /** The line of the first character, counting from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** The column of the first character, counting code points from 1. */
  public int column() {
    return source.text().codePointCount(source.startOfLine(line()), start) + 1;
  }

  public String text() {
    return source.text().substring(start, Math.min(end, source.text().length()));
  }

  /** The stretch from the start of this span to the end of another. */
  public Span to(Span last) {
    return new Span(source, start, Math.max(end, last.end));
  }

  /** {@code FILE:LINE:COLUMN}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
