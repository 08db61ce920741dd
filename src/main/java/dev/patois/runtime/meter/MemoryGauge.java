package dev.patois.runtime.meter;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import java.util.function.Supplier;

/**
 * Holds a run to its memory limit, by counting what it can still reach. Garbage and the host's own
 * data are never counted. Counts are spaced out, so that they cost little more than the work
 * between them.
 */
public final class MemoryGauge {
  /** About the most that a script keeps of what it makes between two of the meter's checks. */
  private static final long BYTES_A_CHECK = 2 << 20;

  private static final long VISITS_A_CHECK = 1 << 15;

  private final long limit;
  private final Supplier<Census> roots;
  private long checksLeft;

  /**
   * @param roots starts a census with the variables that are in use
   */
  public MemoryGauge(long limit, Supplier<Census> roots) {
    this.limit = limit;
    this.roots = roots;
  }

  /**
   * @param weight how many checks' worth of work is about to be done
   */
  void check(long weight) {
    if (checksLeft <= 0) {
      Census census = roots.get();
      long held = census.total(limit);
      reserve(held);
      checksLeft = Math.max((limit - held) / BYTES_A_CHECK, census.visits() / VISITS_A_CHECK);
    }
    checksLeft -= weight;
  }

  void reserve(long bytes) {
    if (bytes > limit) {
      throw Fault.limit(
          "the script ran out of memory: it may hold at most " + Wording.count(limit, "byte"));
    }
  }
}
