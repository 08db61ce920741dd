package dev.patois.probe.rival;

import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import java.util.List;
import java.util.Objects;

/** One input, and what both sides made of it. */
public record Trial(Term term, Case input, Outcome ours, Reply theirs) {
  public Outcome expected() {
    return Reference.expectation(ours, input.isProgram());
  }

  /** The other side's outcome, cut down to what is compared. */
  public Outcome actual() {
    return Reference.expectation(theirs.outcome(), input.isProgram());
  }

  public boolean differs() {
    return !theirs.meets(expected());
  }

  /** Whether the other side ended in an error, a crash or a time-out where ours did not. */
  public boolean isFatal() {
    return ours.error() == null && theirs.outcome().message() != null;
  }

  /** What each side shows, in the same form whether the input is an expression or prints one. */
  public List<String> shown() {
    return List.of(shown(expected()), shown(actual()));
  }

  private static String shown(Outcome outcome) {
    return Objects.requireNonNullElse(outcome.stdout(), "")
        + (outcome.text() == null ? "" : outcome.text() + "\n")
        + (outcome.error() == null ? "" : outcome.error().label());
  }

  /** How each side ended, in a few words. Disagreements that share this may share a cause. */
  public String symptom() {
    return ours.error() + " " + theirs.outcome().error() + " " + theirs.defect();
  }
}
