package dev.patois.source;

import java.util.Comparator;
import java.util.List;

/** A change to a source: the text of a span, which may be empty, gives way to another. */
public record Edit(Span span, String replacement) {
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
