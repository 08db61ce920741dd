package dev.patois.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** A program of {@code src/bench/workloads} at one size, and the number that it must print. */
public enum Workload {
  FIB("fib", 31, 1_346_269),
  COLLATZ("collatz", 300_000, 35_669_725),
  SIEVE_SMALL("sieve", 40_000, 4_203),
  SIEVE_TENTH("sieve", 300_000, 25_997),
  SIEVE("sieve", 3_000_000, 216_816),
  WORDS("words", 30_000, 30_001),
  WORDS_TENFOLD("words", 300_000, 300_001);

  final String program;
  final int size;
  final long result;

  Workload(String program, int size, long result) {
    this.program = program;
    this.size = size;
    this.result = result;
  }

  Path file(String dialect) {
    return Path.of(
        "src/bench/workloads",
        program
            + Map.of("rockstar", ".rock", "rockstar-1", "-1.rock", "betty", ".betty").get(dialect));
  }

  String input() {
    return size + "\n";
  }

  String label(String dialect) {
    return String.format(Locale.ROOT, "`%s` at %,d", file(dialect).getFileName(), size);
  }

  long check(long printed) {
    if (printed != result) {
      throw new IllegalStateException(this + " gave " + printed + ", not " + result);
    }
    return printed;
  }
}
