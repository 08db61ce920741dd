package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import java.util.Optional;

/** The implementation under test. It says what happened, and leaves the judging to the runner. */
public interface Implementation {
  Outcome run(Case testCase);

  /** Why this case cannot be judged on this implementation, if it cannot. */
  default Optional<String> reasonToSkip(Case testCase) {
    return Optional.empty();
  }
}
