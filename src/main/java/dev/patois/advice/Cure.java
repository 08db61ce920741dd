package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Kind;
import dev.patois.source.Span;

/**
 * One explanation of a syntax error.
 *
 * @param report what to show in place of the parser's error, with the edits that mend it
 * @param past the cure works if, once its edits are made, the parser gets beyond this offset
 */
public record Cure(Diagnostic report, Trust trust, int past) {
  /** How far a cure is believed when its edits have not been seen to work. */
  public enum Trust {
    /** As {@link #SURE}, and unless the edits work, no later error can be believed. */
    FINAL,
    /** It is shown even if the edits fail, as they may when the line has another mistake. */
    SURE,
    /** It is shown unless the edits fail. A long source leaves no time to try them all. */
    LIKELY,
    /** It is shown only if the edits work. */
    GUESS
  }

  /** A syntax error with its cure. */
  public static Diagnostic report(Span place, String message, String help, Edit... edits) {
    return new Diagnostic(Kind.SYNTAX, place, message).cured(help, edits);
  }
}
