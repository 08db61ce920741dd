package dev.patois.bench;

import dev.patois.Patois;
import java.util.List;

/** The figures for whole processes, which are started through the launcher. */
final class ProcessRows {
  private static final int ROUNDS = 7;

  private final Figures table;
  private final int rounds;

  ProcessRows(Figures table, boolean smoke) {
    this.table = table;
    this.rounds = smoke ? 1 : ROUNDS;
  }

  void starting() throws Exception {
    for (String dialect : Patois.dialectNames()) {
      compare(
          "`patois eval -d " + dialect + " '1 + 2'`",
          Launch.eval(dialect),
          "`node -e 1`",
          Launch.node("-e", "1"));
    }
    compare("Java that only prints", Launch.onlyPrints(), "`node -e 1`", Launch.node("-e", "1"));
  }

  void everyday() throws Exception {
    for (Everyday program : Everyday.ALL) {
      compare(program.label(), program.inPatois(), "Node", program.inNode());
      program.inPatois().withOptions("-Xmx512m").nanos();
    }
  }

  /** The two versions of Rockstar on one algorithm. */
  void versions() throws Exception {
    for (Workload workload : List.of(Workload.FIB, Workload.COLLATZ, Workload.SIEVE)) {
      compare(
          workload.label("rockstar-1"),
          Launch.run(workload, "rockstar-1"),
          "Version 2",
          Launch.run(workload, "rockstar"));
    }
    for (String dialect : List.of("betty", "rockstar")) {
      Launch.run(Workload.SIEVE, dialect).withOptions("-Xmx256m").nanos();
    }
  }

  /**
   * The two take turns, so that a change in the machine's load falls on both. The best of each
   * counts.
   */
  private void compare(String work, Launch ours, String owner, Launch theirs) throws Exception {
    double best = Double.MAX_VALUE;
    double theirBest = Double.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      best = Math.min(best, ours.nanos());
      theirBest = Math.min(theirBest, theirs.nanos());
    }
    table.against(work, best, new Figures.Time(owner, theirBest));
  }
}
