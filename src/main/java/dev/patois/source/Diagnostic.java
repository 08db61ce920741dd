package dev.patois.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error, as data. The command line, an editor and a suite all read this record.
 *
 * @param calls the calls that were in progress, innermost first
 * @param help the cure, if one is known
 * @param edits the changes that together make the cure, if a tool can make it
 */
public record Diagnostic(
    Kind kind,
    Span span,
    String message,
    List<CallSite> calls,
    @Nullable String help,
    List<Edit> edits)
    implements Remark {
  /** A call in progress: what was called, and where. */
  public record CallSite(String function, Span span) {}

  public Diagnostic {
    calls = List.copyOf(calls);
    edits = List.copyOf(edits);
  }

  public Diagnostic(
      Kind kind, Span span, String message, List<CallSite> calls, @Nullable String help) {
    this(kind, span, message, calls, help, List.of());
  }

  public Diagnostic(Kind kind, Span span, String message, List<CallSite> calls) {
    this(kind, span, message, calls, null);
  }

  public Diagnostic(Kind kind, Span span, String message) {
    this(kind, span, message, List.of());
  }

  /** This error with a cure. */
  public Diagnostic cured(String cure, Edit... changes) {
    return new Diagnostic(kind, span, message, calls, cure, List.of(changes));
  }

  /** The headline, the source line with a caret under the place, and the chain of calls. */
  @Override
  public String render() {
    return DiagnosticText.of(this, calls);
  }

  /** {@code FILE:LINE:COLUMN: KIND error: message}. */
  @Override
  public String toString() {
    return span + ": " + kind.label() + " error: " + message;
  }
}
