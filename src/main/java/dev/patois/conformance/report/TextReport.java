package dev.patois.conformance.report;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Expectation;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.outcome.Outcome;
import dev.patois.source.Wording;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report for people: expected and actual for each failure, and a count for each suite. */
public final class TextReport {
  private static final int MOST_SOURCE_LINES = 12;
  private static final int LONGEST_LINE = 2000;

  private TextReport() {}

  /** The cases of one suite that did not pass, then its count. */
  public static String ofSuite(Suite suite, List<Verdict> results) {
    return results.stream().map(TextReport::ofCase).collect(Collectors.joining())
        + suite.path()
        + ": "
        + counts(results)
        + Arrays.stream(Expectation.values())
            .map(
                expectation ->
                    expectation.plural() + " " + Counts.share(expectation.among(results)))
            .collect(Collectors.joining(", ", " (", ")\n"));
  }

  /** The score, and then a closing line such as {@code 12 passed, 1 failed, 0 skipped}. */
  public static String summary(List<Verdict> results) {
    StringBuilder out = new StringBuilder("\n");
    out.append(scoreRow("", Counts.byLabel(results).keySet(), "pass rate"));
    for (Expectation expectation : Expectation.values()) {
      List<Verdict> group = expectation.among(results);
      out.append(scoreRow(expectation.label(), Counts.byLabel(group).values(), Counts.rate(group)));
    }
    String unchecked = Counts.uncheckedInWords(results);
    return out + (unchecked.isEmpty() ? "" : unchecked + "\n") + "\n" + counts(results) + "\n";
  }

  private static String scoreRow(String label, Collection<?> counts, String rate) {
    return Stream.concat(counts.stream(), Stream.of(rate))
        .map(cell -> String.format(Locale.ROOT, "%11s", cell))
        .collect(Collectors.joining("", String.format(Locale.ROOT, "%-15s", label), "\n"));
  }

  private static String counts(List<Verdict> results) {
    return Arrays.stream(Status.values())
        .map(status -> status.countIn(results) + " " + status.label())
        .collect(Collectors.joining(", "));
  }

  /** What a reader needs to know about one case: nothing, if it passed. */
  public static String ofCase(Verdict result) {
    String title = result.suite() + ": " + result.testCase().name();
    return switch (result.status()) {
      case PASSED -> "";
      case SKIPPED -> "SKIP " + title + ": " + result.actual().message() + "\n";
      case FAILED -> "FAIL " + title + "\n" + failure(result);
    };
  }

  private static String failure(Verdict result) {
    Case testCase = result.testCase();
    Outcome actual = result.actual();
    Outcome expected = testCase.expected();
    StringBuilder out = new StringBuilder();
    row(out, "dialect:", testCase.dialect());
    List<String> lines = testCase.source().lines().toList();
    for (int i = 0; i < Math.min(lines.size(), MOST_SOURCE_LINES); i++) {
      row(out, i == 0 ? "source:" : "", lines.get(i));
    }
    if (lines.size() > MOST_SOURCE_LINES) {
      row(out, "", "(and " + Wording.count(lines.size() - MOST_SOURCE_LINES, "more line") + ")");
    }
    row(out, "expected:", expected.equals(Outcome.NOTHING) ? "no error" : expected.toJson());
    row(out, "actual:", actual.toJson());
    if (result.defect() != null && result.defect() != Defect.WRONG) {
      row(out, "failure:", result.defect().label());
    }
    if (!result.unchecked().isEmpty()) {
      row(out, "unseen:", String.join(", ", result.unchecked()));
    }
    String wanted = expected.stdout();
    String printed = actual.stdout();
    if (wanted != null && printed != null && !wanted.equals(printed)) {
      row(out, "stdout:", firstDifference(wanted.split("\n", -1), printed.split("\n", -1)));
    }
    // A flood of output can push the message out of the row above.
    if (actual.message() != null && actual.toJson().length() > LONGEST_LINE) {
      row(out, "message:", actual.message());
    }
    return out.toString();
  }

  private static String firstDifference(String[] wanted, String[] printed) {
    return "first differs on line " + (Arrays.mismatch(wanted, printed) + 1);
  }

  private static void row(StringBuilder out, String label, String text) {
    String shown = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
    out.append("  ").append(label).append(" ".repeat(10 - label.length()));
    out.append(shown.replaceAll("[\\p{Cc}&&[^\t]]", "\uFFFD")).append('\n');
  }
}
