package dev.patois;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The serial form of a diagnostic, for an exception that is sent from one JVM to another. */
record SavedDiagnostic(
    Kind kind, Place message, @Nullable String help, List<Place> calls, List<Place> edits)
    implements Serializable {

  /** Some text that belongs to a span. A stream holds each source once, however many use it. */
  record Place(String text, String file, String source, int start, int end)
      implements Serializable {
    static Place of(String text, Span span) {
      return new Place(text, span.source().name(), span.source().text(), span.start(), span.end());
    }

    Span span(Map<String, Source> sources) {
      Source known = sources.get(source);
      if (known == null || !known.name().equals(file)) {
        known = Source.of(file, source);
        sources.put(source, known);
      }
      return new Span(known, start, end);
    }
  }

  static SavedDiagnostic of(Diagnostic error) {
    return new SavedDiagnostic(
        error.kind(),
        Place.of(error.message(), error.span()),
        error.help(),
        error.calls().stream().map(call -> Place.of(call.function(), call.span())).toList(),
        error.edits().stream().map(edit -> Place.of(edit.replacement(), edit.span())).toList());
  }

  static List<Diagnostic> restore(List<SavedDiagnostic> saved) {
    Map<String, Source> sources = new IdentityHashMap<>();
    return saved.stream().map(each -> each.restore(sources)).toList();
  }

  private Diagnostic restore(Map<String, Source> sources) {
    return new Diagnostic(
        kind,
        message.span(sources),
        message.text,
        calls.stream().map(call -> new Diagnostic.CallSite(call.text, call.span(sources))).toList(),
        help,
        edits.stream().map(edit -> new Edit(edit.span(sources), edit.text)).toList());
  }
}
