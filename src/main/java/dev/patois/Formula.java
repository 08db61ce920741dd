package dev.patois;

import dev.patois.engine.Bound;
import dev.patois.source.Failure;
import org.jspecify.annotations.Nullable;

/** A script whose variables are given by position: the fastest way to evaluate one many times. */
public final class Formula {
  private final Bound bound;

  Formula(Bound bound) {
    this.bound = bound;
  }

  /**
   * Evaluates with one input for each name that was bound, and answers the {@link Result#value}.
   * Threads may do so at the same time.
   *
   * @throws PatoisException if the script fails
   */
  public @Nullable Object evaluate(@Nullable Object... inputs) {
    try {
      return bound.evaluate(inputs);
    } catch (Failure failure) {
      throw PatoisException.of(failure);
    }
  }
}
