package dev.patois.versions;

import dev.patois.engine.Language;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    Map<Integer, Change> ofStatements = new HashMap<>();
    List<Change> all = new ArrayList<>();
    new StatementChanges(copy).find(change -> ofStatements.put(change.place().start(), change));
    new BlockChanges(copy).find(all::add);
    new ContextChanges(copy)
        .find(change -> ofStatements.merge(change.place().start(), change, Migration::alsoMisread));
    all.addAll(ofStatements.values());
    all.sort(Comparator.comparingInt(change -> change.place().start()));
    return List.copyOf(all);
  }

  /** A spelling that was right on its own gives way to one that is right where it stands. */
  private static Change alsoMisread(Change first, Change misread) {
    return first.spelled(misread.spelling());
  }
}
