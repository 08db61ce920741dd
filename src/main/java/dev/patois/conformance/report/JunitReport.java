package dev.patois.conformance.report;

import static dev.patois.conformance.report.Markup.attribute;

import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The report for CI servers: JUnit XML, with one {@code testsuite} for each suite file. */
public final class JunitReport {
  /** Cases are not timed, but some servers refuse a report without this attribute. */
  private static final String NO_TIME = attribute("time", 0);

  private JunitReport() {}

  /** Writes the report to a writer that encodes UTF-8, and leaves the writer open. */
  public static void write(List<Verdict> results, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites" + totals("conformance", results) + ">\n");
    for (Map.Entry<String, List<Verdict>> suite : Groups.of(results, Verdict::suite).entrySet()) {
      String skipped = attribute("skipped", Status.SKIPPED.countIn(suite.getValue()));
      out.write("  <testsuite" + totals(suite.getKey(), suite.getValue()) + skipped + ">\n");
      for (Verdict result : suite.getValue()) {
        out.write(testCase(result));
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
    out.flush();
  }

  private static String totals(String name, List<Verdict> results) {
    return attribute("name", name)
        + attribute("tests", results.size())
        + attribute("failures", Status.FAILED.countIn(results))
        + attribute("errors", 0)
        + NO_TIME;
  }

  private static String testCase(Verdict result) {
    String start =
        "    <testcase"
            + attribute("name", result.testCase().name())
            + attribute("classname", className(result.suite()))
            + NO_TIME;
    String verdict = verdict(result);
    return start + (verdict.isEmpty() ? "/>\n" : ">\n      " + verdict + "\n    </testcase>\n");
  }

  /** Servers split a class name at its last dot, which would name every suite "json". */
  private static String className(String suite) {
    return suite.replaceFirst("\\.json$", "").replaceAll("[./\\\\]+", ".").replaceFirst("^\\.", "");
  }

  private static String verdict(Verdict result) {
    String message = Objects.requireNonNullElse(result.actual().message(), "");
    return switch (result.status()) {
      case PASSED -> "";
      case SKIPPED -> "<skipped" + attribute("message", message) + "/>";
      case FAILED ->
          "<failure"
              + attribute("message", message.isEmpty() ? wrongParts(result) : message)
              + attribute("type", "conformance")
              + ">"
              + Markup.text(TextReport.ofCase(result))
              + "</failure>";
    };
  }

  private static String wrongParts(Verdict result) {
    return WrongPart.in(result).stream()
        .map(mismatch -> "'" + mismatch.part() + "' is not as expected")
        .collect(Collectors.joining("; "));
  }
}
