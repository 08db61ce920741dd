package dev.patois.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code that runs, but surely not as it was meant to. A warning stops nothing. */
public record Warning(Span span, String message, @Nullable String help, List<Edit> edits)
    implements Remark {
  public Warning {
    edits = List.copyOf(edits);
  }

  public Warning(Span span, String message, @Nullable String help, Edit... edits) {
    this(span, message, help, List.of(edits));
  }

  @Override
  public String render() {
    return DiagnosticText.of(this, List.of());
  }

  /** {@code FILE:LINE:COLUMN: warning: message}. */
  @Override
  public String toString() {
    return span + ": warning: " + message;
  }
}
