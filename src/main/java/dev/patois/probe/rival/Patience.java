package dev.patois.probe.rival;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Reply;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How long another implementation may take over one run before it counts as hung. */
final class Patience {
  private static final Duration AT_FIRST = Duration.ofSeconds(10);
  private static final Duration MARGIN = Duration.ofSeconds(1);
  private static final int TIMES_THE_FIRST = 5;

  private volatile @Nullable Duration settled;

  /** With no limit given, the time of the first run decides it. */
  Patience(@Nullable Duration limit) {
    settled = limit;
  }

  /** The reply of a run, or null if the deadline cut it short, which says nothing about it. */
  @Nullable Reply await(Function<Duration, Reply> run, Deadline deadline) {
    Duration known = settled;
    Duration wanted = known == null ? AT_FIRST : known;
    Duration allowed = deadline.cap(wanted);
    if (deadline.hasPassed()) {
      return null;
    }
    Deadline clock = Deadline.after(null);
    Reply reply = run.apply(allowed);
    if (known == null) {
      settled = MARGIN.plus(clock.elapsed().multipliedBy(TIMES_THE_FIRST));
    }
    return reply.defect() == Defect.TIMED_OUT && !allowed.equals(wanted) ? null : reply;
  }
}
