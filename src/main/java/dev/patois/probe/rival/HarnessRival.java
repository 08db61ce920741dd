package dev.patois.probe.rival;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Reply;
import dev.patois.conformance.external.Harness;
import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An implementation behind a harness as the other side. */
final class HarnessRival extends Rival {
  private final Reference reference;
  private final Harness harness;
  private final Patience patience;

  HarnessRival(Reference reference, Harness harness, Patience patience) {
    this.reference = reference;
    this.harness = harness;
    this.patience = patience;
  }

  /** A crash or a hang costs a new process, so it ends its family's turn. */
  @Override
  public List<Trial> attempt(List<List<Term>> families, Deadline deadline) {
    List<Trial> trials = new ArrayList<>();
    for (List<Term> family : families) {
      for (Term term : family) {
        Trial trial = deadline.hasPassed() ? null : attempt(term, deadline);
        if (trial != null) {
          trials.add(trial);
          if (trial.theirs().defect() != Defect.WRONG) {
            break;
          }
        }
      }
    }
    return trials;
  }

  private @Nullable Trial attempt(Term term, Deadline deadline) {
    Case input = reference.speller().asCase(term);
    Outcome ours = reference.run(input);
    Reply theirs =
        Reference.isFair(ours)
            ? patience.await(time -> harness.reply(input, time), deadline)
            : null;
    if (theirs == null || theirs.isSkipped()) {
      return null;
    }
    // If a missing type were a difference, it would hide every other one.
    List<String> unseen = theirs.outcome().type() == null ? List.of("type") : List.of();
    return new Trial(term, input, ours, new Reply(theirs.outcome(), theirs.defect(), unseen));
  }

  @Override
  public void close() {
    harness.close();
  }
}
