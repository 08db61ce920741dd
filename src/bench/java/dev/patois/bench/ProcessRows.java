package dev.patois.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The targets for whole processes, which are started through the launcher. */
final class ProcessRows {
  private static final int ROUNDS = 15;

  private record Target(String work, Launch launch, double times) {}

  private static final List<Target> TARGETS =
      List.of(
          run(Workload.FIB, 7),
          run(Workload.COLLATZ, 10),
          run(Workload.SIEVE_SMALL, 7),
          eval("rockstar"),
          eval("betty"),
          eval("piklib"),
          eval("blizzard"));

  private final Figures table;
  private final int rounds;

  ProcessRows(Figures table, boolean smoke) {
    this.table = table;
    this.rounds = smoke ? 1 : ROUNDS;
  }

  private static Target run(Workload workload, double times) {
    return new Target(
        "`patois run` of " + workload.label("rockstar"),
        Launch.run(workload, "rockstar", ""),
        times);
  }

  private static Target eval(String dialect) {
    return new Target("`patois eval -d " + dialect + " '1 + 2'`", Launch.eval(dialect), 3.5);
  }

  void print() throws Exception {
    List<Launch> launches = new ArrayList<>(TARGETS.stream().map(Target::launch).toList());
    Launch bare = Launch.onlyPrints();
    launches.add(bare);
    Map<Launch, Double> medians = medians(launches);
    Figures.Time base = new Figures.Time("Java that only prints", medians.get(bare));
    for (Target target : TARGETS) {
      table.atMost(target.work, medians.get(target.launch), base, target.times);
    }
    inSmallHeap("betty");
    inSmallHeap("rockstar");
  }

  /** The launches take turns, so that a change in the machine's load falls on them all. */
  private Map<Launch, Double> medians(List<Launch> launches) throws Exception {
    Map<Launch, double[]> times = new HashMap<>();
    for (Launch launch : launches) {
      // A first launch may build the jar or fill a cache, so it does not count.
      launch.nanos();
      times.put(launch, new double[rounds]);
    }
    for (int round = 0; round < rounds; round++) {
      for (Launch launch : launches) {
        times.get(launch)[round] = launch.nanos();
      }
    }
    Map<Launch, Double> medians = new HashMap<>();
    times.forEach(
        (launch, nanos) ->
            medians.put(launch, Arrays.stream(nanos).sorted().toArray()[rounds / 2]));
    return medians;
  }

  private void inSmallHeap(String dialect) throws IOException, InterruptedException {
    String work = "`patois run` of " + Workload.SIEVE.label(dialect);
    String target = "Runs in a 256 MB heap";
    try {
      double nanos = Launch.run(Workload.SIEVE, dialect, "-Xmx256m").nanos();
      table.row(work, Figures.duration(nanos), "", "", target, true);
    } catch (Launch.Failure failure) {
      System.err.println(failure.getMessage());
      table.row(work, "failed", "", "", target, false);
    }
  }
}
