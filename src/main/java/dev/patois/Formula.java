package dev.patois;

import dev.patois.engine.Bound;
import dev.patois.runtime.Tier;
import dev.patois.source.Failure;
import org.jspecify.annotations.Nullable;

/** A script whose variables are given by position: the fastest way to evaluate one many times. */
public final class Formula {
  private final Bound bound;
  private final int arity;

  /** Threads may race to set this, but all set the same thing. */
  private Tier.@Nullable Direct direct;

  Formula(Bound bound, int arity) {
    this.bound = bound;
    this.arity = arity;
  }

  /**
   * Evaluates with one input for each name that was bound, and answers the {@link Result#value}.
   * Threads may do so at the same time.
   *
   * @throws PatoisException if the script fails
   */
  public @Nullable Object evaluate(@Nullable Object... inputs) {
    Object result = inputs.length == arity ? Bound.attempt(direct, inputs) : Tier.Direct.DECLINED;
    return result == Tier.Direct.DECLINED ? ordinarily(inputs) : result;
  }

  private @Nullable Object ordinarily(@Nullable Object[] inputs) {
    try {
      direct = bound.direct();
      return bound.evaluate(inputs);
    } catch (Failure failure) {
      throw PatoisException.of(failure);
    }
  }
}
