package dev.patois.jvm;

import dev.patois.runtime.meter.Stacks;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Moves a deep recursion to a thread with a large stack. The two threads never work at once. */
final class LargeStacks implements Stacks {
  /** A holder, since most runs never need a thread. One that is idle for a second ends. */
  private static final class Pool {
    static final ThreadLocal<Visit> VISIT = new ThreadLocal<>();
    static final ExecutorService THREADS =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            work -> {
              Thread thread = DeepStack.thread(work);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Work for the other thread, and then its result or what it threw. */
  private static final class Errand<T extends @Nullable Object> implements Runnable {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable thrown;

    Errand(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      try {
        result = work.get();
      } catch (RuntimeException | Error failure) {
        thrown = failure;
      }
    }

    @SuppressWarnings("NullAway") // It is null only if the work answered null.
    T outcome() {
      if (thrown instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (thrown instanceof Error error) {
        throw error;
      }
      return result;
    }
  }

  /**
   * One stay on a large stack. It waits on a monitor, which needs no memory when the heap is full.
   */
  private static final class Visit {
    private static final int SPINS = 1 << 10;

    private volatile @Nullable Errand<?> forCaller;
    private @Nullable Thread worker;
    private boolean isInterrupted;

    synchronized void moveTo(@Nullable Thread thread) {
      worker = thread;
      if (isInterrupted && thread != null) {
        thread.interrupt();
      }
    }

    /** Hands an errand to the caller, or with null, hands control back to the worker. */
    synchronized void hand(@Nullable Errand<?> errand) {
      forCaller = errand;
      notifyAll();
    }

    /** Waits through any interrupt, which the script hears of, and which this thread keeps. */
    @Nullable Errand<?> awaitTurn(boolean isCaller) {
      // The other thread is often done sooner than this one could be woken.
      for (int spin = 0; spin < SPINS && (forCaller != null) != isCaller; spin++) {
        Thread.onSpinWait();
      }
      synchronized (this) {
        boolean wasInterrupted = false;
        while ((forCaller != null) != isCaller) {
          try {
            wait();
          } catch (InterruptedException interrupted) {
            wasInterrupted = true;
            isInterrupted = true;
            if (isCaller) {
              moveTo(worker);
            }
          }
        }
        if (wasInterrupted) {
          Thread.currentThread().interrupt();
        }
        return forCaller;
      }
    }
  }

  @Override
  public boolean isLarge() {
    return DeepStack.isCurrent();
  }

  @Override
  public <T extends @Nullable Object> T onLargeStack(Supplier<T> work) {
    Visit visit = new Visit();
    Errand<T> call = new Errand<>(work);
    Pool.THREADS.execute(
        () -> {
          Pool.VISIT.set(visit);
          visit.moveTo(Thread.currentThread());
          call.run();
          visit.moveTo(null);
          Pool.VISIT.remove();
          visit.hand(call);
        });
    for (Errand<?> next = visit.awaitTurn(true); next != call; next = visit.awaitTurn(true)) {
      Objects.requireNonNull(next).run();
      visit.hand(null);
    }
    return call.outcome();
  }

  @Override
  public <T extends @Nullable Object> T onCallersThread(Supplier<T> work) {
    Visit visit = Pool.VISIT.get();
    if (visit == null) {
      return work.get();
    }
    Errand<T> errand = new Errand<>(work);
    visit.hand(errand);
    visit.awaitTurn(false);
    return errand.outcome();
  }
}
