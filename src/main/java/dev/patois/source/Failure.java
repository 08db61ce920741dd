package dev.patois.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script was refused or stopped. There are several diagnostics only for syntax errors. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public Failure(List<Diagnostic> diagnostics) {
    this(diagnostics, null);
  }

  public Failure(List<Diagnostic> diagnostics, @Nullable Throwable cause) {
    super(null, cause, false, false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  public Failure(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public Diagnostic first() {
    return diagnostics.get(0);
  }

  @Override
  public String getMessage() {
    return first().toString();
  }
}
