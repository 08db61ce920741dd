package dev.patois.conformance.report;

import static dev.patois.conformance.report.Markup.attribute;
import static dev.patois.conformance.report.Markup.element;

import dev.patois.conformance.Expectation;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The report as one web page, which has no scripts and loads nothing. */
public final class HtmlReport {
  /** Later failures start folded, so that a long list can still be scanned. */
  private static final int OPEN_FAILURES = 10;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'"/>
      <title>Patois conformance report</title>
      """;

  private HtmlReport() {}

  /** Writes the page to a writer that encodes UTF-8, and leaves the writer open. */
  public static void write(List<Verdict> results, Writer out) throws IOException {
    out.write(HEAD + "<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n");
    out.write("<h1>Conformance report</h1>\n" + summary(results));
    if (!results.isEmpty()) {
      out.write(score(results));
      out.write(rates("dialect", Groups.of(results, result -> result.testCase().dialect())));
      writeFailures(having(Status.FAILED, results), out);
      out.write(rates("suite", Groups.of(results, Verdict::suite)));
      writeSkipped(having(Status.SKIPPED, results), out);
    }
    out.write("<footer>A pass rate is the share of cases, skipped ones too, that passed. ");
    out.write("Cases that expect a value and cases that expect an error each have their own.");
    out.write("</footer>\n</body>\n</html>\n");
    out.flush();
  }

  private static String styleSheet() throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static List<Verdict> having(Status status, List<Verdict> results) {
    return results.stream().filter(result -> result.status() == status).toList();
  }

  private static String summary(List<Verdict> results) {
    StringBuilder html = new StringBuilder("<ul class=\"summary\">\n");
    for (Expectation expectation : Expectation.values()) {
      html.append("<li>").append(element("b", Counts.rate(expectation.among(results))));
      html.append(" of those that ").append(expectation.label()).append("</li>\n");
    }
    for (Status status : Status.values()) {
      long count = status.countIn(results);
      String label = status.label();
      boolean hasSection = count > 0 && status != Status.PASSED;
      html.append("<li><b").append(colour(status, count)).append('>').append(count).append("</b> ");
      html.append(hasSection ? "<a href=\"#" + label + "\">" + label + "</a>" : label);
      html.append("</li>\n");
    }
    return html.append("</ul>\n").toString();
  }

  private static String colour(Status status, long count) {
    return attribute("class", count == 0 ? "zero" : status.label());
  }

  private static String score(List<Verdict> results) {
    StringBuilder html = new StringBuilder("<h2>Score</h2>\n<table id=\"score\">\n<thead><tr>");
    html.append(element("th", "cases that"));
    Counts.byLabel(results).keySet().forEach(label -> html.append(element("th", label)));
    html.append("</tr></thead>\n<tbody>\n");
    for (Expectation expectation : Expectation.values()) {
      html.append("<tr>").append(element("th", expectation.label()));
      for (long count : Counts.byLabel(expectation.among(results)).values()) {
        html.append(element("td", Long.toString(count)));
      }
      html.append("</tr>\n");
    }
    String unchecked = Counts.uncheckedInWords(results);
    return html + "</tbody>\n</table>\n" + (unchecked.isEmpty() ? "" : element("p", unchecked));
  }

  private static String rates(String kind, Map<String, List<Verdict>> groups) {
    StringBuilder html = new StringBuilder(element("h2", "By " + kind));
    html.append("\n<table").append(attribute("id", kind)).append(">\n<thead><tr>");
    html.append(element("th", kind));
    for (Status status : Status.values()) {
      html.append(element("th", status.label()));
    }
    for (Expectation expectation : Expectation.values()) {
      html.append(element("th", expectation.plural()));
    }
    html.append("<td class=\"chart\"></td></tr></thead>\n<tbody>\n");
    groups.forEach((name, group) -> html.append(rateRow(name, group)));
    return html.append("</tbody>\n</table>\n").toString();
  }

  private static String rateRow(String name, List<Verdict> results) {
    StringBuilder row = new StringBuilder("<tr>").append(element("th", name));
    StringBuilder bar = new StringBuilder();
    for (Status status : Status.values()) {
      long count = status.countIn(results);
      row.append("<td").append(colour(status, count)).append('>').append(count).append("</td>");
      if (count > 0) {
        bar.append("<span").append(colour(status, count));
        bar.append(attribute("style", "flex:" + count)).append("></span>");
      }
    }
    for (Expectation expectation : Expectation.values()) {
      row.append(element("td", Counts.rate(expectation.among(results))));
    }
    return row + "<td class=\"chart\"><div>" + bar + "</div></td></tr>\n";
  }

  private static void writeFailures(List<Verdict> failed, Writer out) throws IOException {
    if (!failed.isEmpty()) {
      out.write("<h2 id=\"failed\">Failures</h2>\n");
    }
    for (int i = 0; i < failed.size(); i++) {
      out.write(HtmlFailure.of(failed.get(i), i < OPEN_FAILURES));
    }
  }

  /** Skipped cases go under their reason, since a few reasons account for most of them. */
  private static void writeSkipped(List<Verdict> skipped, Writer out) throws IOException {
    if (!skipped.isEmpty()) {
      out.write("<h2 id=\"skipped\">Skipped</h2>\n");
    }
    Map<String, List<Verdict>> byReason =
        Groups.of(skipped, result -> Objects.requireNonNullElse(result.actual().message(), ""));
    for (Map.Entry<String, List<Verdict>> reason : byReason.entrySet()) {
      out.write("<details><summary>" + element("b", reason.getKey()) + " ");
      out.write(element("small", Wording.count(reason.getValue().size(), "case")));
      out.write("</summary>\n<ul>\n");
      for (Verdict result : reason.getValue()) {
        String name = element("span", result.testCase().name());
        out.write("<li>" + name + " " + element("small", result.suite()) + "</li>\n");
      }
      out.write("</ul></details>\n");
    }
  }
}
