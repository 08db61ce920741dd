package dev.patois.engine;

import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import java.util.List;

/**
 * What is wrong with a program, found without running it. Warnings wait until the errors are
 * mended, since a statement that cannot be read may set any name.
 */
public record Review(List<Diagnostic> errors, List<Warning> warnings) {
  public static Review of(Language language, Source source, Limits limits) {
    try {
      return of(language.syntax().program(source, limits));
    } catch (Failure overLimit) {
      return new Review(overLimit.diagnostics(), List.of());
    }
  }

  /** The same, for a caller that also wants the tree and the tokens. */
  public static Review of(Syntax.Reading reading) {
    Language language = reading.syntax().language();
    try {
      language.compile(reading.whole());
    } catch (Failure failure) {
      return new Review(failure.diagnostics(), List.of());
    }
    return new Review(List.of(), new Consultation(language, reading).warnings());
  }
}
