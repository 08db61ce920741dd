package dev.patois.runtime.meter;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a deep recursion go on where there is room, while the host's code stays on its own thread.
 */
public interface Stacks {
  /** For a platform with just the one stack. */
  Stacks ONE = new Stacks() {};

  /** Whether this thread's stack is as large as any. */
  default boolean isLarge() {
    return true;
  }

  /**
   * Does work on a large stack. This thread waits, and serves {@link #onCallersThread} meanwhile.
   */
  default <T extends @Nullable Object> T onLargeStack(Supplier<T> work) {
    return work.get();
  }

  /** Does work on the thread that is waiting for this one, if there is one. */
  default <T extends @Nullable Object> T onCallersThread(Supplier<T> work) {
    return work.get();
  }
}
