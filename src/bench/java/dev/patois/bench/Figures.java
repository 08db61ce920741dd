package dev.patois.bench;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Prints the Markdown table of targets, a row as soon as it is measured. */
final class Figures {
  /** A time in nanoseconds, and whose it is. */
  record Time(String owner, double nanos) {
    @Override
    public String toString() {
      return owner + " " + duration(nanos);
    }
  }

  private boolean started;

  void atMost(String work, double nanos, Time base, double times) {
    double ratio = nanos / base.nanos;
    String target =
        "At most " + BigDecimal.valueOf(times).stripTrailingZeros().toPlainString() + "×";
    row(work, duration(nanos), base.toString(), ratio(ratio) + " the time", target, ratio <= times);
  }

  /** Compares with the fastest of the peers, and shows them all. */
  void faster(String work, double nanos, List<Time> peers, int times) {
    double ratio = Collections.min(peers, Comparator.comparingDouble(Time::nanos)).nanos / nanos;
    String against = String.join(", ", peers.stream().map(Time::toString).toList());
    String target = times == 1 ? "Faster" : "At least " + times + "×";
    row(work, duration(nanos), against, ratio(ratio) + " as fast", target, ratio >= times);
  }

  /** A row for comparison, which has no target. */
  void reference(String work, double nanos, Time base) {
    print(work, duration(nanos), base.toString(), ratio(nanos / base.nanos) + " the time", "", "");
  }

  void row(String work, String time, String against, String ratio, String target, boolean met) {
    print(work, time, against, ratio, target, met ? "met" : "**missed**");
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
      System.out.println("| Work | Time | Against | Ratio | Target | Result |");
      System.out.println("|---|---|---|---|---|---|");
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
