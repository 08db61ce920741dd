package dev.patois;

import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every failure: of a script, or of a dialect's name or file. */
public final class PatoisException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private transient List<Diagnostic> diagnostics;

  /** Set only for serialising. It is missing from a stream that an older release wrote. */
  private SavedDiagnostic @Nullable [] saved;

  private PatoisException(List<Diagnostic> diagnostics, @Nullable Throwable cause) {
    super(diagnostics.get(0).toString(), cause);
    this.diagnostics = diagnostics;
  }

  private PatoisException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
    this.diagnostics = List.of();
  }

  /** Does some work, and turns whatever it reports into this one type. */
  static <T extends @Nullable Object> T from(Supplier<T> work) {
    try {
      return work.get();
    } catch (Failure failure) {
      throw of(failure);
    } catch (InputException unusable) {
      throw new PatoisException(unusable.getMessage(), null);
    } catch (UncheckedIOException broken) {
      throw new PatoisException(
          "input or output failed: " + broken.getMessage(), broken.getCause());
    }
  }

  static PatoisException of(Failure failure) {
    return new PatoisException(failure.diagnostics(), failure.getCause());
  }

  /**
   * Every syntax error, or the one error that stopped a run. It is empty if no script is at fault,
   * as when a file cannot be read.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The first diagnostic, if there is one. */
  public @Nullable Diagnostic diagnostic() {
    return diagnostics.isEmpty() ? null : diagnostics.get(0);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    saved = diagnostics.stream().map(SavedDiagnostic::of).toArray(SavedDiagnostic[]::new);
    out.defaultWriteObject();
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    diagnostics = saved == null ? List.of() : SavedDiagnostic.restore(List.of(saved));
  }
}
