package dev.patois.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Counts the runs of a piece of code, and keeps its compiled form. Threads may race here: at worst
 * the code is compiled twice, and what is compiled has no state.
 */
public final class Hot<T> {
  private int runs;
  private @Nullable T compiled;

  public @Nullable T compiled() {
    return compiled;
  }

  /** Counts a run, and answers true once: when the time to compile has come. */
  public boolean isDue(Tier tier) {
    int before = runs;
    if (before > tier.threshold()) {
      return false;
    }
    runs = before + 1;
    return before == tier.threshold();
  }

  public void keep(@Nullable T faster) {
    compiled = faster;
  }
}
