package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one case.
 *
 * @param suite the path of its suite
 * @param actual the outcome; that of a skipped case has only a message, which is the reason
 * @param defect how it failed, if it did
 * @param unchecked the keys of its expectation that could not be seen
 */
public record Verdict(
    String suite,
    Case testCase,
    Status status,
    Outcome actual,
    @Nullable Defect defect,
    List<String> unchecked,
    Duration time) {

  /** This case with another status, which no crash or time-out brought about. */
  Verdict overruled(Status other, Outcome why) {
    Defect wrong = other == Status.FAILED ? Defect.WRONG : null;
    List<String> unseen = other == Status.SKIPPED ? List.of() : unchecked;
    return new Verdict(suite, testCase, other, why, wrong, unseen, time);
  }
}
