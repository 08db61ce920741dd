package dev.patois.advice;

import dev.patois.language.Draft;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Explains syntax errors by mending them. It tries each cure on the text and reads that again, so a
 * cure is known to work, and the next error is a mistake of its own and no echo of this one.
 */
public final class Mender {
  /** All the trials together read the source so many times, and this many characters more. */
  private static final int READINGS = 3;

  private static final int ALLOWANCE = 1 << 19;

  /** What a trial costs beyond its text, so that a short source has a bounded number too. */
  private static final int OVERHEAD = 1 << 10;

  private static final int MOST_REPORTS = 100;

  private final List<Remedy> remedies;
  private final List<Diagnostic> reports = new ArrayList<>();
  private long budget;

  /** The text as mended so far, and the same text with the way back to the user's places. */
  private Draft draft;

  private Source trail;

  /** How many of the draft's errors have been reported but not mended. */
  private int unmended;

  private Mender(Draft draft, List<Remedy> remedies) {
    this.remedies = remedies;
    this.draft = draft;
    this.trail = draft.source();
    this.budget = (long) READINGS * trail.text().length() + ALLOWANCE;
  }

  /** The errors of a draft, each explained by the first of the remedies that fits. */
  public static List<Diagnostic> explain(Draft draft, List<Remedy> remedies) {
    // A front end may have decoded the text, and then the errors are in another one.
    boolean isAsWritten = draft.errors().get(0).span().source() == draft.source();
    return isAsWritten ? new Mender(draft, remedies).all() : draft.errors();
  }

  private List<Diagnostic> all() {
    while (unmended < draft.errors().size() && reports.size() < MOST_REPORTS) {
      explain(new Scene(draft, draft.errors(), unmended));
    }
    reports.sort(Comparator.comparingInt(report -> report.span().start()));
    return reports;
  }

  private void explain(Scene scene) {
    Diagnostic fallback = null;
    for (Remedy remedy : remedies) {
      for (Cure cure : remedy.cures(scene)) {
        if (fallback != null && cure.trust() == Cure.Trust.GUESS) {
          // Text that merely parses is no better than a habit that was recognised.
          continue;
        }
        boolean canTry = !cure.report().edits().isEmpty() && budget > trail.text().length();
        if (canTry && mends(cure)) {
          return;
        } else if (cure.trust() == Cure.Trust.FINAL) {
          note(cure.report());
          unmended = draft.errors().size();
          return;
        } else if (!canTry && cure.trust() != Cure.Trust.GUESS) {
          leave(fallback == null ? cure.report() : fallback);
          return;
        } else if (fallback == null && cure.trust() == Cure.Trust.SURE) {
          fallback = cure.report().cured(Objects.requireNonNull(cure.report().help()));
        }
      }
    }
    leave(fallback == null ? scene.error() : fallback);
  }

  private void leave(Diagnostic report) {
    note(report);
    unmended++;
  }

  private boolean mends(Cure cure) {
    budget -= trail.text().length() + OVERHEAD;
    Source mended = Edit.apply(draft.source(), cure.report().edits());
    Draft trial = draft.reread(Source.of(mended.name(), mended.text()));
    List<Diagnostic> left = trial.errors();
    if (left.size() > unmended && placeIn(mended, left.get(unmended)) <= cure.past()) {
      return false;
    }
    note(cure.report());
    Source before = trail;
    trail = before.derive(mended.text(), offset -> mended.span(offset, offset).start());
    draft = trial;
    return true;
  }

  private static int placeIn(Source mended, Diagnostic error) {
    return mended.span(error.span().start(), error.span().start()).start();
  }

  /** Takes a report back to the user's text. An edit of what an earlier cure wrote is dropped. */
  private void note(Diagnostic report) {
    List<Edit> edits = new ArrayList<>();
    boolean fits = true;
    for (Edit edit : report.edits()) {
      Span place = original(edit.span());
      fits &= place.text().equals(edit.span().text());
      edits.add(new Edit(place, edit.replacement()));
    }
    Diagnostic placed =
        new Diagnostic(
            report.kind(),
            original(report.span()),
            report.message(),
            List.of(),
            report.help(),
            fits ? edits : List.of());
    if (reports.stream().noneMatch(it -> repeats(placed, it))) {
      reports.add(placed);
    }
  }

  /** A mistake that stays in the text may trip the parser again further along its line. */
  private static boolean repeats(Diagnostic report, Diagnostic earlier) {
    boolean isNamed = report.edits().isEmpty() && !report.message().contains("expected ");
    return report.message().equals(earlier.message())
        && (isNamed
            ? report.span().line() == earlier.span().line()
            : report.span().start() == earlier.span().start());
  }

  private Span original(Span span) {
    return trail.span(span.start(), span.end());
  }
}
