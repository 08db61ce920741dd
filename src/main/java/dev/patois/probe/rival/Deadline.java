package dev.patois.probe.rival;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When some work must be over, if ever. */
public record Deadline(long start, @Nullable Duration length) {
  public static Deadline after(@Nullable Duration length) {
    return new Deadline(System.nanoTime(), length);
  }

  /** The deadline for the first part of the time. */
  public Deadline share(int percent) {
    return new Deadline(start, length == null ? null : length.dividedBy(100).multipliedBy(percent));
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public boolean hasPassed() {
    return length != null && elapsed().compareTo(length) >= 0;
  }

  /** The wanted time, or what is left if that is less. */
  Duration cap(Duration wanted) {
    Duration left = length == null ? wanted : length.minus(elapsed());
    return left.compareTo(wanted) < 0 ? left : wanted;
  }
}
