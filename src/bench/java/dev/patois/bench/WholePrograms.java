package dev.patois.bench;

import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.Script;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs a whole workload, warmed up, and checks what every run gives. */
public final class WholePrograms {
  private WholePrograms() {}

  /** Patois runs a script that it has compiled beforehand. */
  @State(Scope.Thread)
  public static class InDialect {
    @Param({"betty", "rockstar"})
    public String dialect;

    @Param public Workload workload;

    private Script script;

    @Setup
    public void prepare() {
      script = Patois.dialect(dialect).compileProgram(workload.file(dialect));
    }

    @Benchmark
    public long run() {
      StringWriter output = new StringWriter();
      script.run(Run.quiet().input(new StringReader(workload.input())).output(output));
      return workload.check(Long.parseLong(output.toString().strip()));
    }
  }

  /** The same algorithms, as a Java programmer would write them. */
  @State(Scope.Thread)
  public static class Java {
    @Param({"FIB", "COLLATZ", "SIEVE"})
    public Workload workload;

    @Benchmark
    public long run() {
      return workload.check(
          switch (workload.program) {
            case "fib" -> fib(workload.size);
            case "collatz" -> collatz(workload.size);
            case "sieve" -> sieve(workload.size);
            default -> throw new IllegalArgumentException(workload + " is not written in Java");
          });
    }

    private static int fib(int n) {
      return n < 2 ? n : fib(n - 1) + fib(n - 2);
    }

    private static long collatz(int size) {
      long steps = 0;
      for (int start = 1; start <= size; start++) {
        long term = start;
        while (term > 1) {
          term = term % 2 == 0 ? term / 2 : term * 3 + 1;
          steps++;
        }
      }
      return steps;
    }

    private static int sieve(int size) {
      List<Integer> marks = new ArrayList<>();
      for (int spot = 0; spot <= size; spot++) {
        marks.add(0);
      }
      int total = 0;
      for (int spot = 2; spot <= size; spot++) {
        if (marks.get(spot) == 0) {
          total++;
          for (long step = (long) spot * spot; step <= size; step += spot) {
            marks.set((int) step, 1);
          }
        }
      }
      return total;
    }
  }
}
