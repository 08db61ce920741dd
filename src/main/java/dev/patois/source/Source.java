package dev.patois.source;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named text. A source cut or pasted from another one reports its places in that other one. */
public final class Source {
  private final String name;
  private final String text;
  private final @Nullable Source parent;
  private final IntUnaryOperator offsetInParent;
  private volatile int @Nullable [] lineStarts;

  private Source(
      String name, String text, @Nullable Source parent, IntUnaryOperator offsetInParent) {
    this.name = name;
    this.text = text;
    this.parent = parent;
    this.offsetInParent = offsetInParent;
  }

  /** A source with this name and text. A leading byte order mark is dropped. */
  public static Source of(String name, String text) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new Source(name, body, null, offset -> offset);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The part of this source between two offsets. */
  public Source slice(int start, int end) {
    return derive(text.substring(start, end), offset -> offset + start);
  }

  /** A text made from this one, with the way from an offset in it to an offset in this one. */
  public Source derive(String derivedText, IntUnaryOperator offsetHere) {
    return new Source(name, derivedText, this, offsetHere);
  }

  /** The place between two offsets, in the text that the user wrote. */
  public Span span(int start, int end) {
    Source source = this;
    int first = start;
    int last = Math.max(start, end - 1);
    while (source.parent != null) {
      first = source.offsetInParent.applyAsInt(first);
      last = source.offsetInParent.applyAsInt(last);
      source = source.parent;
    }
    return new Span(source, first, end > start ? Math.max(first, last) + 1 : first);
  }

  /** The line that holds an offset, counting from 1. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts. Lines count from 1. */
  public int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  public int lineCount() {
    return lineStarts().length;
  }

  /** The text of a line, without its ending. */
  public String line(int line) {
    int start = startOfLine(line);
    int end = line < lineCount() ? startOfLine(line + 1) : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(start, end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = starts;
    }
    return starts;
  }

  private boolean startsLine(int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  @Override
  public String toString() {
    return name;
  }
}
