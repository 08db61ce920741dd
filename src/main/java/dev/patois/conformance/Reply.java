package dev.patois.conformance;

import dev.patois.outcome.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an implementation made of a case.
 *
 * @param outcome that of a skipped case has only a message, which is the reason
 * @param defect what it amounts to if the outcome is not as expected; null if the case was skipped
 * @param unchecked the keys of the expectation that could not be seen
 */
public record Reply(Outcome outcome, @Nullable Defect defect, List<String> unchecked) {
  public static Reply of(Outcome outcome) {
    return new Reply(outcome, outcome.brokeDown() ? Defect.CRASHED : Defect.WRONG, List.of());
  }

  public static Reply crashed(String message) {
    return of(Outcome.breakdown(message));
  }

  public static Reply timedOut(Outcome outcome) {
    return new Reply(outcome, Defect.TIMED_OUT, List.of());
  }

  public static Reply skipped(String reason) {
    return new Reply(Outcome.breakdown(reason), null, List.of());
  }

  public boolean isSkipped() {
    return defect == null;
  }

  public Reply withOutcome(Outcome other) {
    return new Reply(other, defect, unchecked);
  }

  /** Whether all that could be seen is as expected. */
  public boolean meets(Outcome expected) {
    return outcome.meets(expected, unchecked);
  }
}
