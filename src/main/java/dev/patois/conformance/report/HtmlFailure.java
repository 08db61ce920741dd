package dev.patois.conformance.report;

import static dev.patois.conformance.report.Markup.element;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.suite.Case;

/** One failed case on the HTML page: its source, its inputs, and a diff of each wrong part. */
final class HtmlFailure {
  private static final int LONGEST_TEXT = 20_000;
  private static final int LONGEST_LINE = 2000;

  private HtmlFailure() {}

  static String of(Verdict result, boolean isOpen) {
    Case testCase = result.testCase();
    StringBuilder html = new StringBuilder(isOpen ? "<details open=\"\">" : "<details>");
    html.append("<summary>").append(element("b", testCase.name())).append(' ');
    html.append(element("small", result.suite() + " · " + testCase.dialect()));
    if (result.defect() != null && result.defect() != Defect.WRONG) {
      html.append(' ').append(element("mark", result.defect().label()));
    }
    html.append("</summary>\n");
    html.append(block(testCase.isProgram() ? "Program" : "Expression", testCase.source()));
    if (!testCase.variables().isEmpty()) {
      html.append(block("Variables", testCase.variables().toString()));
    }
    if (!testCase.arguments().isEmpty()) {
      html.append(block("Arguments", String.join("\n", testCase.arguments())));
    }
    if (!testCase.stdin().isEmpty()) {
      html.append(block("Input", testCase.stdin()));
    }
    String message = result.actual().message();
    if (message != null) {
      html.append(block("Message", message));
    }
    if (!result.unchecked().isEmpty()) {
      html.append(block("Not checked", String.join(", ", result.unchecked())));
    }
    WrongPart.in(result).forEach(mismatch -> html.append(diff(mismatch)));
    return html.append("</details>\n").toString();
  }

  /** The inner element keeps a leading newline, which HTML drops straight after a pre tag. */
  private static String block(String title, String text) {
    return element("h3", title) + "<pre>" + element("code", cut(text, LONGEST_TEXT)) + "</pre>\n";
  }

  private static String diff(WrongPart mismatch) {
    StringBuilder html = new StringBuilder("<h3>Difference in ");
    html.append(element("code", mismatch.part()));
    html.append(" <del>expected</del> <ins>actual</ins></h3><pre class=\"diff\">");
    // A missing last newline deserves a remark only when the other text has one.
    boolean endsDiffer = mismatch.expected().endsWith("\n") != mismatch.actual().endsWith("\n");
    for (LineDiff.Line line : LineDiff.between(mismatch.expected(), mismatch.actual())) {
      html.append(diffLine(line, endsDiffer));
    }
    return html.append("</pre>\n").toString();
  }

  private static String diffLine(LineDiff.Line line, boolean endsDiffer) {
    String text = line.text();
    boolean isEnded = text.endsWith("\n");
    String shown = cut(isEnded ? text.substring(0, text.length() - 1) : text, LONGEST_LINE);
    String remark = endsDiffer && !isEnded ? " <i>no newline at the end</i>" : "";
    String body = element("code", shown) + remark;
    return switch (line.side()) {
      case BOTH -> "<span>" + body + "</span>";
      case EXPECTED -> "<del>" + body + "</del>";
      case ACTUAL -> "<ins>" + body + "</ins>";
      case GAP -> "<span>" + element("i", text) + "</span>";
    };
  }

  private static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "… (cut short)";
  }
}
