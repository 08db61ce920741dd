package dev.patois.conformance;

import dev.patois.conformance.suite.Case;

/** The implementation under test. It says what happened, and leaves the judging to the runner. */
public interface Implementation extends AutoCloseable {
  /** Several threads may call this at once. */
  Reply reply(Case testCase);

  /** A bug in the implementation is a crash on the case that met it, and others can still run. */
  default Reply replySafely(Case testCase) {
    try {
      return reply(testCase);
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError bug) {
      StackTraceElement[] frames = bug.getStackTrace();
      return Reply.crashed(
          "internal error: " + bug + (frames.length == 0 ? "" : " in " + frames[0]));
    }
  }

  /** Ends the processes that it keeps between cases. */
  @Override
  default void close() {}
}
