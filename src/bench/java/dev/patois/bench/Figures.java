package dev.patois.bench;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Prints the Markdown table of figures, a row as soon as it is measured. */
final class Figures {
  /** A time in nanoseconds, and whose it is. */
  record Time(String owner, double nanos) {
    @Override
    public String toString() {
      return owner + " " + duration(nanos);
    }
  }

  private boolean started;

  void against(String work, double nanos, Time base) {
    print(work, duration(nanos), base.toString(), ratio(nanos / base.nanos) + " the time");
  }

  /** Compares with the fastest of the peers, and shows them all. */
  void faster(String work, double nanos, List<Time> peers) {
    double ratio = Collections.min(peers, Comparator.comparingDouble(Time::nanos)).nanos / nanos;
    print(
        work,
        duration(nanos),
        String.join(", ", peers.stream().map(Time::toString).toList()),
        ratio(ratio) + " as fast");
  }

  /** Leaves the blank line that must part this table from another. */
  void end() {
    if (started) {
      System.out.println();
    }
    started = false;
  }

  private void print(String... cells) {
    if (!started) {
      System.out.println("| Work | Time | Against | Ratio |");
      System.out.println("|---|---|---|---|");
      started = true;
    }
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String ratio(double ratio) {
    return String.format(Locale.ROOT, "%.2f×", ratio);
  }

  static String duration(double nanos) {
    if (nanos < 1e3) {
      return String.format(Locale.ROOT, "%.1f ns", nanos);
    }
    return nanos < 1e6
        ? String.format(Locale.ROOT, "%.1f µs", nanos / 1e3)
        : String.format(Locale.ROOT, "%,.1f ms", nanos / 1e6);
  }
}
