package dev.patois.conformance;

import java.util.List;
import java.util.Optional;

/** Runs cases on an implementation and judges them. */
public final class Runner {
  private final Implementation implementation;

  public Runner(Implementation implementation) {
    this.implementation = implementation;
  }

  public List<Result> run(Suite suite) {
    return suite.cases().stream().map(testCase -> run(suite, testCase)).toList();
  }

  public Result run(Suite suite, Case testCase) {
    Optional<String> reason = implementation.reasonToSkip(testCase);
    if (reason.isPresent()) {
      return new Result(suite.path(), testCase, Status.SKIPPED, Outcome.breakdown(reason.get()));
    }
    Outcome actual = attempt(testCase);
    Status status = actual.meets(testCase.expected()) ? Status.PASSED : Status.FAILED;
    return new Result(suite.path(), testCase, status, actual);
  }

  /** A bug in the implementation fails the case that met it, and the other cases still run. */
  private Outcome attempt(Case testCase) {
    try {
      return implementation.run(testCase);
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError bug) {
      StackTraceElement[] frames = bug.getStackTrace();
      return Outcome.breakdown(
          "internal error: " + bug + (frames.length == 0 ? "" : " in " + frames[0]));
    }
  }
}
