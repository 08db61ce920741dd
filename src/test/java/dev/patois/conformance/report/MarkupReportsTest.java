package dev.patois.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads both reports back with an XML parser: the page is written to be well formed too. */
class MarkupReportsTest {
  private static final String MARKUP = "</pre><script>alert('x')</script>\" a=\"]]>&amp;<!--";
  private static final List<Verdict> MIXED =
      List.of(
          printed("same", "1\n", "1\n"),
          printed("wrong", "1\n2\n3\n", "1\ntwo\n3\n"),
          verdict(
              "more/b.json",
              testCase("hidden", "piklib", ""),
              Status.SKIPPED,
              Outcome.breakdown("needs variables")));

  @Test
  void junitCountsEachSuite() throws Exception {
    Document xml = junit(MIXED);
    assertEquals(List.of("3"), select(xml, "/testsuites/@tests"));
    assertEquals(List.of("a.json", "more/b.json"), select(xml, "//testsuite/@name"));
    assertEquals(List.of("2", "1"), select(xml, "//testsuite/@tests"));
    assertEquals(List.of("1", "0"), select(xml, "//testsuite/@failures"));
    assertEquals(List.of("0", "1"), select(xml, "//testsuite/@skipped"));
    assertEquals(List.of("a", "a", "more.b"), select(xml, "//testcase/@classname"));
  }

  @Test
  void junitSaysWhyACaseDidNotPass() throws Exception {
    Document xml = junit(MIXED);
    assertEquals(List.of("same"), select(xml, "//testcase[not(*)]/@name"));
    assertEquals(List.of("'stdout' is not as expected"), select(xml, "//failure/@message"));
    assertTrue(select(xml, "//failure").get(0).contains("first differs on line 2"));
    assertEquals(List.of("needs variables"), select(xml, "//skipped/@message"));
  }

  @Test
  void junitAddsUpTheTimesOfTheCases() throws Exception {
    Document xml = junit(MIXED);
    assertEquals("1.500000", select(xml, "//testcase/@time").get(0));
    assertEquals(List.of("3.000000", "1.500000"), select(xml, "//testsuite/@time"));
    assertEquals(List.of("4.500000"), select(xml, "/testsuites/@time"));
  }

  @Test
  void bothReportsShowACrashApartFromAWrongAnswer() throws Exception {
    Verdict crash =
        new Verdict(
            "a.json",
            testCase("dies", "betty", ""),
            Status.FAILED,
            Outcome.breakdown("exit status 139"),
            Defect.CRASHED,
            List.of("type"),
            Duration.ZERO);
    List<Verdict> results = List.of(MIXED.get(1), crash);
    Document xml = junit(results);
    assertEquals(List.of("1"), select(xml, "//testsuite/@failures"));
    assertEquals(List.of("1"), select(xml, "//testsuite/@errors"));
    assertEquals(List.of("crashed"), select(xml, "//error/@type"));
    assertEquals(List.of("2"), select(xml, "//property[@name='values.failed']/@value"));
    assertEquals(List.of("not checked: type"), select(xml, "//system-out"));
    assertEquals(
        List.of("expect a value", "0", "1", "1", "0", "0"),
        select(html(results), "//table[@id='score']/tbody/tr[1]/*"));
  }

  @Test
  void junitKeepsANameExactly() throws Exception {
    String name = MARKUP + "\n\t🎸";
    assertEquals(List.of(name, name), select(junit(everywhere(name)), "//testcase/@name"));
  }

  @Test
  void noCharacterBreaksEitherReport() throws Exception {
    String all =
        IntStream.rangeClosed(0, 0xFFFF)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertEquals(2, select(junit(everywhere(all)), "//testcase").size());
    assertEquals(2, select(html(everywhere(all)), "//details").size());
  }

  @Test
  void charactersThatXmlForbidsAreSpeltOut() throws Exception {
    List<Verdict> results = List.of(printed("\0" + (char) 0xD800, "", ""));
    assertEquals(List.of("\\u0000\\uD800"), select(junit(results), "//testcase/@name"));
  }

  @Test
  void markupStaysTextOnThePage() throws Exception {
    Document page = html(everywhere(MARKUP));
    assertEquals(List.of(), select(page, "//script | //@a | //comment()"));
    assertEquals(List.of(MARKUP, MARKUP), select(page, "//summary/b"));
    assertEquals(List.of(MARKUP), select(page, "//pre/ins/code"));
    assertEquals(select(html(everywhere("plain")), "//*").size(), select(page, "//*").size());
  }

  @Test
  void thePageLoadsNothing() throws Exception {
    Document page = html(MIXED);
    assertEquals(List.of("#failed", "#skipped"), select(page, "//@href | //@src"));
    assertEquals(List.of(), select(page, "//style[contains(., 'url(') or contains(., '@import')]"));
  }

  @Test
  void thePageGivesRatesByDialectAndSuite() throws Exception {
    Document page = html(MIXED);
    assertEquals(List.of("33.3%", "–", "1", "1", "1"), select(page, "//ul[@class='summary']//b"));
    assertEquals(
        List.of("betty", "1", "1", "0", "50.0%", "–", ""),
        select(page, "//table[@id='dialect']/tbody/tr[1]/*"));
    assertEquals(
        List.of("more/b.json", "0", "0", "1", "0.0%", "–", ""),
        select(page, "//table[@id='suite']/tbody/tr[2]/*"));
  }

  @Test
  void oneFailureAmongThousandsIsNotRoundedAway() throws Exception {
    List<Verdict> results = new ArrayList<>(Collections.nCopies(9999, MIXED.get(0)));
    results.add(MIXED.get(1));
    assertEquals("99.9%", select(html(results), "//b").get(0));
  }

  @Test
  void anEmptyRunHasNoRate() throws Exception {
    assertEquals(List.of("–", "–", "0", "0", "0"), select(html(List.of()), "//b"));
  }

  @Test
  void aFailureShowsItsSourceAndOnlyTheWrongLinesAsChanged() throws Exception {
    Document page = html(MIXED);
    assertEquals(List.of("source of wrong"), select(page, "//pre/code"));
    assertEquals(List.of("1", "3"), select(page, "//pre/span"));
    assertEquals(List.of("2", "two"), select(page, "//pre/del | //pre/ins"));
  }

  @Test
  void aMissingLastNewlineIsPointedOut() throws Exception {
    Document page = html(List.of(printed("a", "1\n", "1")));
    assertEquals(List.of("1 no newline at the end"), select(page, "//pre/ins"));
  }

  @Test
  void aFloodOfOutputIsShownFromItsFirstDifference() throws Exception {
    String start = "same\n".repeat(1000);
    Document page = html(List.of(printed("a", start, start + "more\n".repeat(100_000))));
    assertEquals(List.of("from line 998", "the rest is left out"), select(page, "//pre//i"));
    assertEquals(57, select(page, "//pre/ins").size());
  }

  @Test
  void aLongWrongOutputShowsBothSides() throws Exception {
    Document page = html(List.of(printed("a", "x\n".repeat(100), "y\n".repeat(100))));
    assertEquals(60, select(page, "//pre/del").size());
    assertEquals(60, select(page, "//pre/ins").size());
  }

  private static Verdict verdict(String suite, Case testCase, Status status, Outcome actual) {
    Defect defect = status == Status.FAILED ? Defect.WRONG : null;
    return new Verdict(suite, testCase, status, actual, defect, List.of(), Duration.ofMillis(1500));
  }

  private static Case testCase(String name, String dialect, String stdout) {
    Outcome expected = Outcome.NOTHING.withStdout(stdout);
    return new Case(
        name, dialect, "source of " + name, true, Map.of(), "", List.of(), null, expected);
  }

  private static Verdict printed(String name, String expected, String actual) {
    Status status = expected.equals(actual) ? Status.PASSED : Status.FAILED;
    return verdict(
        "a.json", testCase(name, "betty", expected), status, Outcome.NOTHING.withStdout(actual));
  }

  /** A failed and a skipped case with this text in every place that holds text. */
  private static List<Verdict> everywhere(String text) {
    Outcome expected = Outcome.result(text, text).withStdout("");
    Case testCase =
        new Case(text, text, text, true, Map.of(text, text), text, List.of(text), null, expected);
    Outcome actual = new Outcome(text, text, text, null, null, null, text);
    return List.of(
        verdict(text, testCase, Status.FAILED, actual),
        verdict(text, testCase, Status.SKIPPED, actual));
  }

  private static Document junit(List<Verdict> results) throws Exception {
    StringWriter out = new StringWriter();
    JunitReport.write(results, out);
    return parse(out);
  }

  private static Document html(List<Verdict> results) throws Exception {
    StringWriter out = new StringWriter();
    HtmlReport.write(results, out);
    return parse(out);
  }

  private static Document parse(StringWriter report) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(report.toString().getBytes(UTF_8)));
  }

  private static List<String> select(Document document, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
