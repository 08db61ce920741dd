package dev.patois.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A program written as people write them, which has a twin for Node that prints the same. */
record Everyday(String file, int size, String printed) {
  static final List<Everyday> ALL =
      List.of(
          new Everyday("maze.rock", 1_000, "1000000000"),
          new Everyday("tape.rock", 3_000_000, "1000000"),
          new Everyday("count.cnv", 3_000_000, "SCREEN^SHOW(8999978)"),
          new Everyday("mandel.rock", 400, "42424"),
          new Everyday("chain.rock", 30_000_000, "15015000000"),
          new Everyday("tally.rock", 3_000_000, "65582"),
          new Everyday("sort.betty", 500_000, "757538"),
          new Everyday("orbit.betty", 3_000_000, "-219480"),
          new Everyday("queue.betty", 3_000_000, "1996830000"),
          new Everyday("maps.betty", 500_000, "37749970"),
          new Everyday("search.rock", 500_000, "62500000000"),
          new Everyday("paths.rock", 1_500, "514988"),
          new Everyday("series.rock", 5_000_000, "3141592453"),
          new Everyday("brackets.rock", 1_000_000, "2000000"),
          new Everyday("newton.rock", 300_000, "109545331"),
          new Everyday("queens.rock", 11, "2680"),
          new Everyday("insertion.rock", 20_000, "100067759"),
          new Everyday("census.betty", 100_000, "6825433"),
          new Everyday("edit.betty", 2_500, "1976"),
          new Everyday("letters.cnv", 1_000_000, "SCREEN^SHOW(142857,\"abXdefgab\")"),
          new Everyday("primes.cnv", 1_000_000, "SCREEN^SHOW(78498)"),
          new Everyday("rabbits.cnv", 28, "SCREEN^SHOW(317811)"),
          new Everyday("shelves.cnv", 1_000, "SCREEN^SHOW(4549545)"),
          new Everyday("tickets.cnv", 500_000, "SCREEN^SHOW(1199991,233333)"));

  private static final String FOLDER = "src/bench/everyday/";
  private static final String TWINS = "src/bench/node/";

  Launch inPatois() {
    List<String> command = new ArrayList<>(List.of(Launch.LAUNCHER, "run"));
    command.addAll(
        file.endsWith(".cnv")
            ? List.of("-d", "piklib-rex", FOLDER + file)
            : List.of(FOLDER + file));
    return Launch.sized(command, size, printed);
  }

  Launch inNode() {
    return Launch.sized(
        List.of("node", TWINS + file.replaceFirst("\\.\\w+$", ".js")), size, printed);
  }

  String label() {
    return String.format(Locale.ROOT, "`%s` at %,d", file, size);
  }
}
