package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import java.time.Duration;
import java.util.List;

/** Runs cases on an implementation and judges them. */
public final class Runner {
  private final Implementation implementation;

  public Runner(Implementation implementation) {
    this.implementation = implementation;
  }

  public List<Verdict> run(Suite suite) {
    return suite.cases().stream().map(testCase -> run(suite, testCase)).toList();
  }

  public Verdict run(Suite suite, Case testCase) {
    long start = System.nanoTime();
    Reply reply = implementation.replySafely(testCase);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    Status status =
        reply.isSkipped()
            ? Status.SKIPPED
            : reply.meets(testCase.expected()) ? Status.PASSED : Status.FAILED;
    Defect defect = status == Status.FAILED ? reply.defect() : null;
    return new Verdict(
        suite.path(), testCase, status, reply.outcome(), defect, reply.unchecked(), time);
  }
}
