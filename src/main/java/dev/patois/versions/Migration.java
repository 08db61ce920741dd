package dev.patois.versions;

import dev.patois.engine.Language;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Lists the statements of a program that another version of its language rejects or reads
 * differently. It knows no difference beforehand: it has both versions parse, and compares their
 * trees in ever wider settings. What is found in one is mended before the next is tried.
 */
public final class Migration {
  private Migration() {}

  /**
   * The changes, in the order of their places. Both languages must have a {@code versioning()}.
   *
   * @throws dev.patois.source.Failure if the program is not valid in its own version
   */
  public static List<Change> of(Source program, Language from, Language to, Limits limits) {
    WorkingCopy copy = new WorkingCopy(program, from, to, limits);
    Map<Integer, Change> changes = new TreeMap<>();
    new StatementChanges(copy).find(change -> changes.put(change.place().start(), change));
    new BlockChanges(copy)
        .find(change -> changes.merge(change.place().start(), change, Migration::alsoMoved));
    new ContextChanges(copy)
        .find(change -> changes.merge(change.place().start(), change, Migration::alsoMisread));
    return List.copyOf(changes.values());
  }

  private static Change alsoMoved(Change first, Change moved) {
    String help = first.help() == null ? moved.help() : first.help();
    if (first.help() != null && moved.help() != null && !first.help().equals(moved.help())) {
      help = first.help() + ", and " + moved.help();
    }
    return new Change(
        first.place(), first.isRejected(), first.before(), first.after(), first.spelling(), help);
  }

  /** A spelling that was right on its own gives way to one that is right where it stands. */
  private static Change alsoMisread(Change first, Change misread) {
    return first.spelled(misread.spelling());
  }
}
