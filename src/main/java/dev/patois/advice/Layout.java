package dev.patois.advice;

import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What the lines and the indentation of a source show. */
public final class Layout {
  private static final int TAB = 4;

  private Layout() {}

  /** The offset at which the line of a span's first character ends. */
  public static int endOfLine(Span span) {
    Source source = span.source();
    int end =
        span.line() < source.lineCount()
            ? source.startOfLine(span.line() + 1)
            : source.text().length();
    while (end > span.start() && "\r\n".indexOf(source.text().charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** The blanks that a line starts with. */
  public static String margin(Source source, int line) {
    String text = source.text();
    int start = source.startOfLine(line);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  public static int indentation(Source source, int line) {
    return margin(source, line).replace("\t", " ".repeat(TAB)).length();
  }

  /** The last of the lines that are indented under a line, or that line if none is. */
  public static int lastUnder(Source source, int header) {
    int depth = indentation(source, header);
    int last = header;
    for (int line = header + 1; line <= source.lineCount(); line++) {
      if (!source.line(line).isBlank()) {
        if (indentation(source, line) <= depth) {
          break;
        }
        last = line;
      }
    }
    return last;
  }

  /** What the line of a span ends with, for a new line to end with too. */
  public static String lineBreak(Span span) {
    return span.source().text().startsWith("\r\n", endOfLine(span)) ? "\r\n" : "\n";
  }

  /** Makes comments of a header, of all that is indented under it, and of its braces. */
  public static List<Edit> commentedOut(Span header, String mark) {
    Source source = header.source();
    int last = lastUnder(source, header.line());
    while (last < source.lineCount()
        && indentation(source, last + 1) == indentation(source, header.line())
        && source.line(last + 1).strip().matches("[{}].*|else.*")) {
      last = lastUnder(source, last + 1);
    }
    List<Edit> edits = new ArrayList<>();
    for (int line = header.line(); line <= last; line++) {
      int start = line == header.line() ? header.start() : source.startOfLine(line);
      edits.add(new Edit(source.span(start, start), mark));
    }
    return edits;
  }

  /** Adds a line with a closing mark after the line {@code last}, as deep as its header. */
  public static Edit closing(Source source, int header, int last, String mark) {
    String lineBreak =
        lineBreak(source.span(source.startOfLine(header), source.startOfLine(header)));
    if (last < source.lineCount()) {
      int next = source.startOfLine(last + 1);
      return new Edit(source.span(next, next), margin(source, header) + mark + lineBreak);
    }
    int end = source.text().length();
    return new Edit(source.span(end, end), lineBreak + margin(source, header) + mark);
  }
}
