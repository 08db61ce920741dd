package dev.patois.source;

import java.util.Comparator;
import java.util.List;

/** A change to a source: the text of a span, which may be empty, gives way to another. */
public record Edit(Span span, String replacement) {
  /** The smallest edit that turns the text of a span into another. */
  public static Edit between(Span span, String wanted) {
    String text = span.text();
    int shorter = Math.min(text.length(), wanted.length());
    int head = 0;
    int tail = 0;
    while (head < shorter
        && text.charAt(head) == wanted.charAt(head)
        && !Character.isHighSurrogate(text.charAt(head))) {
      head++;
    }
    while (head + tail < shorter
        && text.charAt(text.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    Span changed = new Span(span.source(), span.start() + head, span.end() - tail);
    return new Edit(changed, wanted.substring(head, wanted.length() - tail));
  }

  /** The source with all the edits made, whose places are still those of the original. */
  public static Source apply(Source source, List<Edit> edits) {
    Splice mended = new Splice(source);
    int next = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(it -> it.span.start())).toList()) {
      int start = Math.max(next, edit.span.start());
      mended.keep(next, start).insert(edit.replacement, start);
      next = Math.max(start, edit.span.end());
    }
    return mended.keep(next, source.text().length()).build();
  }
}
