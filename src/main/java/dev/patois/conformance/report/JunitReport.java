package dev.patois.conformance.report;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Expectation;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * The report for CI servers: JUnit XML, with one {@code testsuite} for each suite file. A wrong
 * answer is a {@code failure}, and a crash or a time-out is an {@code error}.
 */
public final class JunitReport {
  // StAX leaves a line break or a tab in an attribute bare, which a parser turns into a space. Each
  // goes through it as a control character that no text holds by then, and becomes a reference.
  private static final String LINE_BREAK = "\1";
  private static final String TAB = "\2";

  private final XMLStreamWriter xml;
  private int depth;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Writes the report to a writer that encodes UTF-8, and leaves the writer open. */
  public static void write(List<Verdict> results, Writer out) throws IOException {
    StringWriter text = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(results);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    out.write(text.toString().replace(LINE_BREAK, "&#10;").replace(TAB, "&#9;") + "\n");
    out.flush();
  }

  private void document(List<Verdict> results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites");
    totals("conformance", results);
    for (Map.Entry<String, List<Verdict>> suite : Groups.of(results, Verdict::suite).entrySet()) {
      open("testsuite");
      totals(suite.getKey(), suite.getValue());
      attribute("skipped", Status.SKIPPED.countIn(suite.getValue()));
      properties(suite.getValue());
      for (Verdict result : suite.getValue()) {
        testCase(result);
      }
      close(true);
    }
    close(true);
    xml.flush();
  }

  private void totals(String name, List<Verdict> results) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", results.size());
    attribute("failures", Defect.WRONG.countIn(results));
    attribute("errors", Status.FAILED.countIn(results) - Defect.WRONG.countIn(results));
    time(results.stream().map(Verdict::time).reduce(Duration.ZERO, Duration::plus));
  }

  private void properties(List<Verdict> results) throws XMLStreamException {
    open("properties");
    for (Expectation expectation : Expectation.values()) {
      for (Map.Entry<String, Long> count : Counts.byKey(expectation.among(results)).entrySet()) {
        newLine();
        xml.writeEmptyElement("property");
        attribute("name", expectation.plural() + "." + count.getKey());
        attribute("value", count.getValue());
      }
    }
    close(true);
  }

  private void testCase(Verdict result) throws XMLStreamException {
    open("testcase");
    attribute("name", result.testCase().name());
    attribute("classname", className(result.suite()));
    time(result.time());
    if (result.status() != Status.PASSED) {
      verdict(result);
    }
    if (!result.unchecked().isEmpty()) {
      open("system-out");
      xml.writeCharacters("not checked: " + String.join(", ", result.unchecked()));
      close(false);
    }
    close(result.status() != Status.PASSED || !result.unchecked().isEmpty());
  }

  /** Servers split a class name at its last dot, which would name every suite "json". */
  private static String className(String suite) {
    return suite.replaceFirst("\\.json$", "").replaceAll("[./\\\\]+", ".").replaceFirst("^\\.", "");
  }

  private void verdict(Verdict result) throws XMLStreamException {
    String message = result.actual().message();
    Defect defect = result.defect();
    open(defect == null ? "skipped" : defect == Defect.WRONG ? "failure" : "error");
    attribute("message", message == null ? wrongParts(result) : message);
    if (defect != null) {
      attribute("type", defect == Defect.WRONG ? "conformance" : defect.key());
      xml.writeCharacters(Markup.legible(TextReport.ofCase(result)));
    }
    close(false);
  }

  private static String wrongParts(Verdict result) {
    return WrongPart.in(result).stream()
        .map(mismatch -> "'" + mismatch.part() + "' is not as expected")
        .collect(Collectors.joining("; "));
  }

  private void time(Duration time) throws XMLStreamException {
    attribute("time", BigDecimal.valueOf(time.toNanos() / 1000, 6).toPlainString());
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    String text = Markup.legible(value.toString());
    xml.writeAttribute(name, text.replace("\n", LINE_BREAK).replace("\t", TAB));
  }

  private void open(String name) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    depth++;
  }

  private void close(boolean onNewLine) throws XMLStreamException {
    depth--;
    if (onNewLine) {
      newLine();
    }
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
