package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.outcome.Outcome;
import java.util.List;
import java.util.Optional;

/** Runs cases on an implementation and judges them. */
public final class Runner {
  private final Implementation implementation;

  public Runner(Implementation implementation) {
    this.implementation = implementation;
  }

  public List<Verdict> run(Suite suite) {
    return suite.cases().stream().map(testCase -> run(suite, testCase)).toList();
  }

  /** A bug in the implementation fails the case that met it, and the other cases still run. */
  public Verdict run(Suite suite, Case testCase) {
    try {
      return judge(suite, testCase);
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError bug) {
      StackTraceElement[] frames = bug.getStackTrace();
      String message = "internal error: " + bug + (frames.length == 0 ? "" : " in " + frames[0]);
      return new Verdict(suite.path(), testCase, Status.FAILED, Outcome.breakdown(message));
    }
  }

  private Verdict judge(Suite suite, Case testCase) {
    Optional<String> reason = implementation.reasonToSkip(testCase);
    if (reason.isPresent()) {
      return new Verdict(suite.path(), testCase, Status.SKIPPED, Outcome.breakdown(reason.get()));
    }
    Outcome actual = implementation.run(testCase);
    Status status = actual.meets(testCase.expected()) ? Status.PASSED : Status.FAILED;
    return new Verdict(suite.path(), testCase, status, actual);
  }
}
