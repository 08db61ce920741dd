package dev.patois.language;

import dev.patois.source.Diagnostic;
import dev.patois.source.Warning;
import java.util.List;

/** What a language can teach about mistakes. A run that meets no error never asks for one. */
public interface Advisor {
  /**
   * The syntax errors of a draft as its author should see them: each at the place of its mistake,
   * with its cure, and without the echoes of an earlier one. At least one must remain.
   */
  default List<Diagnostic> syntaxErrors(Draft draft) {
    return draft.errors();
  }

  /** The error that stopped a run of the draft, with its cure. */
  default Diagnostic runtimeError(Diagnostic error, Draft draft) {
    return error;
  }

  /** What runs, but surely not as meant, in a draft that has no errors. */
  default List<Warning> warnings(Draft draft) {
    return List.of();
  }
}
