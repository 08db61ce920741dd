package dev.patois.engine;

import dev.patois.runtime.meter.Meter;
import dev.patois.source.Failure;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The border of the engine: whatever a script causes leaves it as a {@link Failure}. */
final class Guard {
  private Guard() {}

  /** Parses or resolves the source that {@code place} is in, with room for its nesting. */
  static <T> T compile(Span place, Platform platform, Supplier<T> work) {
    return run(place, () -> platform.withRoomFor(place.source(), work));
  }

  /** Does some work. An error that has no place of its own is reported at {@code place}. */
  static <T extends @Nullable Object> T run(Span place, Supplier<T> work) {
    try {
      return work.get();
    } catch (Fault fault) {
      throw new Failure(List.of(fault.diagnostic(place)), fault.getCause());
    } catch (StackOverflowError overflow) {
      throw new Failure(Meter.outOfStack().diagnostic(place));
    } catch (OutOfMemoryError full) {
      throw new Failure(Meter.outOfMemory().diagnostic(place));
    }
  }
}
