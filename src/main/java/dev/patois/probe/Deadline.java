package dev.patois.probe;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When some work must be over, if ever. */
record Deadline(long start, @Nullable Duration length) {
  static Deadline after(@Nullable Duration length) {
    return new Deadline(System.nanoTime(), length);
  }

  /** The deadline for the first part of the time. */
  Deadline share(int percent) {
    return new Deadline(start, length == null ? null : length.dividedBy(100).multipliedBy(percent));
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  boolean hasPassed() {
    return length != null && elapsed().compareTo(length) >= 0;
  }

  /** The wanted time, or what is left if that is less. */
  Duration cap(Duration wanted) {
    Duration left = length == null ? wanted : length.minus(elapsed());
    return left.compareTo(wanted) < 0 ? left : wanted;
  }
}
