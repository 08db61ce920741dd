package dev.patois.probe.rival;

import dev.patois.conformance.external.Harness;
import dev.patois.conformance.external.Launcher;
import dev.patois.engine.Descriptor;
import dev.patois.engine.Language;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The side that is compared with the reference. */
public abstract class Rival implements AutoCloseable {
  Rival() {}

  /** Another dialect, run in this process. */
  public static Rival dialect(Reference reference, Language other) {
    return new DialectRival(reference, other);
  }

  /** With no timeout, the time that the first answer takes decides it. */
  public static Rival harness(Reference reference, Harness harness, @Nullable Duration timeout) {
    return new HarnessRival(reference, harness, new Patience(timeout));
  }

  /** Likewise for a command, of which {@code jobs} processes may run at once. */
  public static Rival command(
      Reference reference, Launcher launcher, @Nullable Duration timeout, int jobs) {
    Descriptor dialect = reference.language().descriptor();
    return new CommandRival(
        reference,
        (program, time) -> launcher.run(program, dialect, time),
        new Patience(timeout),
        jobs);
  }

  /**
   * Runs terms on both sides. There is no trial of one that is not fair or that the other side
   * skips. Nor need there be of one that would cost too much, such as the rest of a family whose
   * first members ended the process.
   *
   * @param families the terms of each family, the most wanted first
   */
  public abstract List<Trial> attempt(List<List<Term>> families, Deadline deadline);

  /** Whether one more input costs little, so that there is no gain in asking many at once. */
  public boolean isCheap() {
    return true;
  }

  /** Tries again those terms that shared a process with others, each on its own. */
  public List<Trial> confirm(List<Trial> trials, Deadline deadline) {
    return trials;
  }

  /** How many programs of several inputs failed, and were left unexplained for lack of time. */
  public int unexplained() {
    return 0;
  }

  /** The other side's dialect, if it is one of ours. */
  public @Nullable Language language() {
    return null;
  }

  @Override
  public void close() {}
}
