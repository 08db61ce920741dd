package dev.patois.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Counts the runs of a piece of code, and keeps its compiled form. Threads may race here: at worst
 * the code is compiled twice, and what is compiled has no state.
 */
public final class Hot<T> {
  /** A pass of this many steps is spent in the loops and calls inside it, which compile first. */
  private static final int LONG_PASS = 256;

  private static final int LONG_PASSES_A_RUN = 16;

  private int runs;
  private int longPasses;
  private long stepsAtLastPass;
  private @Nullable T compiled;
  private @Nullable Hot<T> visible;

  /** For code that is as compiled as it will ever be. */
  public static <T> Hot<T> never() {
    Hot<T> hot = new Hot<>();
    hot.runs = Integer.MAX_VALUE;
    hot.visible = hot;
    return hot;
  }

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

  /** The same for a pass of a loop, given the steps that the run has taken so far. */
  public boolean isDue(Tier tier, long steps) {
    if (runs > tier.threshold()) {
      return false;
    }
    boolean isLong = runs > 0 && steps - stepsAtLastPass >= LONG_PASS;
    stepsAtLastPass = steps;
    return (!isLong || ++longPasses % LONG_PASSES_A_RUN == 0) && isDue(tier);
  }

  /** The count and the form for one run. Counting its memory needs code that hides no variable. */
  public Hot<T> forRun(Machine machine) {
    if (!machine.meter().countsMemory()) {
      return this;
    }
    Hot<T> twin = visible == null ? new Hot<>() : visible;
    visible = twin;
    return twin;
  }

  public void keep(@Nullable T faster) {
    compiled = faster;
  }
}
