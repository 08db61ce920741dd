package dev.patois.runtime;

import dev.patois.runtime.meter.Limits;
import dev.patois.runtime.meter.Stacks;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Semantics;
import dev.patois.source.Source;
import java.util.function.BiFunction;

/**
 * All that the evaluator knows of a dialect.
 *
 * @param quoter reads code that a library makes at run time, all of whose names are the library's;
 *     it throws a {@link Failure}
 */
public record Setup(
    Semantics semantics,
    NamePolicy names,
    Library library,
    BiFunction<Source, Limits, Code> quoter,
    Tier tier,
    Stacks stacks) {

  /** Whether an indexed write makes the array when the variable is not there. */
  public boolean makesArrays() {
    return names.unknown() == NamePolicy.Unknown.MYSTERIOUS;
  }
}
