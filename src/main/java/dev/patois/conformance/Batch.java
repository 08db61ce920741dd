package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.jvm.DeepStack;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs the cases of many suites, several at a time, and hands out the results in suite order. */
public final class Batch implements AutoCloseable {
  private static final long SECONDS_TO_STOP = 10;

  private final ExecutorService workers;
  private final Queue<Future<Verdict>> pending = new ArrayDeque<>();

  public Batch(Runner runner, List<Suite> suites, int jobs) {
    workers = Executors.newFixedThreadPool(jobs, DeepStack::thread);
    for (Suite suite : suites) {
      for (Case testCase : suite.cases()) {
        pending.add(workers.submit(() -> runner.run(suite, testCase)));
      }
    }
  }

  /** Waits for the result of the next case. */
  public Verdict next() throws IOException {
    try {
      return pending.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Stops the cases that are still running, and waits while they clear up. */
  @Override
  public void close() {
    workers.shutdownNow();
    boolean wasInterrupted = Thread.interrupted();
    try {
      workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException again) {
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
