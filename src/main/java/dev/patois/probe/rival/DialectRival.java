package dev.patois.probe.rival;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import dev.patois.source.Kind;
import java.util.ArrayList;
import java.util.List;

/** Another of Patois's dialects as the other side. */
final class DialectRival extends Rival {
  private final Reference reference;
  private final Language language;
  private final InProcess other;

  DialectRival(Reference reference, Language language) {
    this.reference = reference;
    this.language = language;
    this.other = Reference.evaluator(language);
  }

  @Override
  public List<Trial> attempt(List<List<Term>> families, Deadline deadline) {
    List<Trial> trials = new ArrayList<>();
    for (List<Term> family : families) {
      for (Term term : deadline.hasPassed() ? List.<Term>of() : family) {
        Case input = reference.speller().asCase(term);
        Outcome ours = reference.run(input);
        Reply theirs = Reference.isFair(ours) ? other.replySafely(input) : null;
        // The limits are the probe's own, so meeting one is no difference between the dialects.
        if (theirs != null && theirs.outcome().error() != Kind.LIMIT) {
          trials.add(new Trial(term, input, ours, theirs));
        }
      }
    }
    return trials;
  }

  @Override
  public Language language() {
    return language;
  }
}
