package dev.patois.jvm;

import dev.patois.source.Source;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work on a thread whose stack has room for the deepest script that the limits allow. */
public final class DeepStack {
  /** Address space only: the system hands out pages as they are touched. */
  private static final long STACK_BYTES = 512L << 20;

  /** A source this short cannot nest deeply enough to trouble an ordinary stack. */
  private static final int SHALLOW_LENGTH = 256;

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "patois", STACK_BYTES);
    }
  }

  private DeepStack() {}

  static boolean isCurrent() {
    return Thread.currentThread() instanceof Worker;
  }

  /** A thread for the work, not yet started. */
  public static Thread thread(Runnable work) {
    return new Worker(work);
  }

  /** Does work that recurses as deeply as a source nests, on this thread if that is safe. */
  static <T> T over(Source source, Supplier<T> work) {
    boolean isSafe = source.text().length() <= SHALLOW_LENGTH || isCurrent();
    return isSafe ? work.get() : call(work);
  }

  /** Waits for the work, and passes on an interrupt, its result, or what it threw. */
  public static <T extends @Nullable Object> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = thread(task);
    worker.start();
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException interrupted) {
          wasInterrupted = true;
          worker.interrupt();
        }
      }
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw (Error) Objects.requireNonNull(failed.getCause());
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
