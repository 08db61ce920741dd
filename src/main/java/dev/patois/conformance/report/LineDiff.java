package dev.patois.conformance.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Compares two texts line by line, from just before the first difference. */
final class LineDiff {
  private static final int CONTEXT = 3;
  private static final int MOST_LINES = 60;

  /** Matching takes quadratic time, so it looks only this far into a flood of output. */
  private static final int WINDOW = 500;

  /** Where a line occurs. A gap stands for lines that are left out. */
  enum Side {
    BOTH,
    EXPECTED,
    ACTUAL,
    GAP
  }

  /** One line, with its newline if it had one. */
  record Line(Side side, String text) {}

  private LineDiff() {}

  static List<Line> between(String expected, String actual) {
    String[] wanted = lines(expected);
    String[] got = lines(actual);
    int start = Math.max(0, Arrays.mismatch(wanted, got) - CONTEXT);
    List<Line> all = align(window(wanted, start), window(got, start));
    List<Line> shown = new ArrayList<>();
    if (start > 0) {
      shown.add(new Line(Side.GAP, "from line " + (start + 1)));
    }
    List<Line> kept = shortened(all);
    shown.addAll(kept);
    if (kept.size() < all.size()) {
      shown.add(new Line(Side.GAP, "the rest is left out"));
    }
    return shown;
  }

  /** Cuts each text at the same length, so that a long run of one cannot hide the other. */
  private static List<Line> shortened(List<Line> lines) {
    List<Line> kept = new ArrayList<>();
    int expected = 0;
    int actual = 0;
    for (Line line : lines) {
      boolean inExpected = line.side() != Side.ACTUAL;
      boolean inActual = line.side() != Side.EXPECTED;
      expected += inExpected ? 1 : 0;
      actual += inActual ? 1 : 0;
      if ((!inExpected || expected <= MOST_LINES) && (!inActual || actual <= MOST_LINES)) {
        kept.add(line);
      }
    }
    return kept;
  }

  private static String[] lines(String text) {
    return text.isEmpty() ? new String[0] : text.split("(?<=\n)");
  }

  private static List<String> window(String[] lines, int start) {
    return Arrays.asList(lines).subList(start, Math.min(lines.length, start + WINDOW));
  }

  private static List<Line> align(List<String> wanted, List<String> got) {
    List<Line> lines = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(wanted, got, true).getDeltas()) {
      boolean isShared = delta.getType() == DeltaType.EQUAL;
      for (String line : delta.getSource().getLines()) {
        lines.add(new Line(isShared ? Side.BOTH : Side.EXPECTED, line));
      }
      if (!isShared) {
        delta.getTarget().getLines().forEach(line -> lines.add(new Line(Side.ACTUAL, line)));
      }
    }
    return lines;
  }
}
