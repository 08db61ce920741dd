package dev.patois.runtime.meter;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a script may use.
 *
 * @param maxSteps passes of loops plus calls
 * @param timeout the time that a run may take, or null for any
 * @param maxDepth calls in progress at once
 * @param maxValueSize the characters of one string, or the items of one list
 * @param maxSourceSize the characters of a source
 * @param maxNesting levels of brackets, blocks and prefix operators
 * @param maxMemory the bytes that a run may hold at once
 */
public record Limits(
    long maxSteps,
    @Nullable Duration timeout,
    int maxDepth,
    int maxValueSize,
    int maxSourceSize,
    int maxNesting,
    long maxMemory) {
  public static final Limits DEFAULT =
      new Limits(Long.MAX_VALUE, null, 50_000, 50_000_000, 8_000_000, 1_000, Long.MAX_VALUE);

  /** So many bytes are over the size limit in any encoding, so there is no use in reading on. */
  public int mostSourceBytes() {
    return (int) Math.min((maxSourceSize + 2L) * Integer.BYTES, Integer.MAX_VALUE - 8);
  }

  public Limits withMaxSteps(long steps) {
    return new Limits(steps, timeout, maxDepth, maxValueSize, maxSourceSize, maxNesting, maxMemory);
  }

  public Limits withTimeout(Duration time) {
    return new Limits(maxSteps, time, maxDepth, maxValueSize, maxSourceSize, maxNesting, maxMemory);
  }

  public Limits withMaxDepth(int calls) {
    return new Limits(maxSteps, timeout, calls, maxValueSize, maxSourceSize, maxNesting, maxMemory);
  }

  public Limits withMaxValueSize(int size) {
    return new Limits(maxSteps, timeout, maxDepth, size, maxSourceSize, maxNesting, maxMemory);
  }

  public Limits withMaxSourceSize(int size) {
    return new Limits(maxSteps, timeout, maxDepth, maxValueSize, size, maxNesting, maxMemory);
  }

  public Limits withMaxNesting(int levels) {
    return new Limits(maxSteps, timeout, maxDepth, maxValueSize, maxSourceSize, levels, maxMemory);
  }

  public Limits withMaxMemory(long bytes) {
    return new Limits(maxSteps, timeout, maxDepth, maxValueSize, maxSourceSize, maxNesting, bytes);
  }
}
