package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.patois.cli.CommandRun;
import dev.patois.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformanceCommandTest {
  private static final String SUITE =
      """
      {"format": 1, "dialect": "blizzard", "cases": [
        {"name": "right", "expr": "1 + 2", "expect": {"text": "3"}},
        {"name": "wrong", "dialect": "betty", "expr": "1 + 2", "expect": {"text": "4"}}]}
      """;

  @TempDir Path folder;
  private String suite;

  @BeforeEach
  void writeSuite() throws IOException {
    suite = Files.writeString(folder.resolve("sums.json"), SUITE).toString();
  }

  @Test
  void aWrongExpectationFailsWithExpectedAndActual() {
    String report =
        """
        FAIL SUITE: wrong
          dialect:  betty
          source:   1 + 2
          expected: {"text":"4"}
          actual:   {"type":"number","text":"3","stdout":""}
        SUITE: 1 passed, 1 failed, 0 skipped (values 1/2, errors 0/0)

                            passed      wrong    crashed  timed out    skipped  pass rate
        expect a value           1          1          0          0          0      50.0%
        expect an error          0          0          0          0          0          –

        1 passed, 1 failed, 0 skipped
        """;
    assertEquals(
        new CommandRun(1, report.replace("SUITE", suite), ""), patois("conformance", suite));
  }

  @Test
  void theFilterAndTheDialectNarrowTheRun() {
    assertOnePassed(patois("conformance", suite, "--filter", "right"));
    assertOnePassed(patois("conformance", suite, "-d", "blizzard"));
  }

  private static void assertOnePassed(CommandRun result) {
    assertEquals(0, result.status(), result::toString);
    assertTrue(result.out().endsWith("\n1 passed, 0 failed, 0 skipped\n"), result::toString);
  }

  @Test
  void choosingNoCaseIsNotAPass() {
    patois("conformance", suite, "--filter", "no such case").assertFails(2, "no case to run");
    patois("conformance", suite, "-d", "piklib").assertFails(2, "no case to run");
  }

  @Test
  void withNoPathTheBundledSuitesRun() {
    String out = patois("conformance", "--filter", "betty/lists.json").out();
    assertTrue(out.startsWith("betty/lists.json: "), out);
  }

  @Test
  void nothingRunsIfASuiteIsMalformed() throws IOException {
    Files.writeString(folder.resolve("z.json"), SUITE.replace("text", "txet"));
    CommandRun result = patois("conformance", folder.toString());
    result.assertFails(2, "txet");
    assertEquals("", result.out());
  }

  @Test
  void theJsonReportHasTheOutcomeOfEveryCase() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "an earlier report");
    assertEquals(1, patois("conformance", suite, "--json", report.toString()).status());
    String expected =
        """
        {"passed": 1, "failed": 1, "skipped": 0, "wrong": 1, "crashed": 0, "timedOut": 0,
         "values": {"passed": 1, "failed": 1, "skipped": 0, "wrong": 1, "crashed": 0, "timedOut": 0},
         "errors": {"passed": 0, "failed": 0, "skipped": 0, "wrong": 0, "crashed": 0, "timedOut": 0},
         "unchecked": {}, "cases": [
          {"suite": "SUITE", "name": "right", "status": "passed", "expects": "value",
           "actual": {"type": "int", "text": "3", "stdout": ""}},
          {"suite": "SUITE", "name": "wrong", "status": "failed", "expects": "value",
           "failure": "wrong",
           "actual": {"type": "number", "text": "3", "stdout": ""}}]}
        """;
    ObjectMapper json = new ObjectMapper();
    assertEquals(json.readTree(expected.replace("SUITE", suite)), json.readTree(report.toFile()));
    assertEquals(Files.readString(report), patois("conformance", suite, "--json", "-").out());
  }

  @Test
  void aReportNeverReplacesASuite() throws IOException {
    patois("conformance", "--json", suite).assertFails(2, "it holds a suite");
    assertEquals(SUITE, Files.readString(Path.of(suite)));
  }

  @Test
  void aReportWithNowhereToGoIsRefused() {
    patois("conformance", suite, "--json", folder + "/gone/r.json").assertFails(2, "cannot write");
  }

  @Test
  void junitAndHtmlReportsAreWrittenTogether() throws IOException {
    Path xml = folder.resolve("report.xml");
    Path page = folder.resolve("report.html");
    patois("conformance", suite, "--junit", xml.toString(), "--html", page.toString());
    assertTrue(Files.readString(xml).contains("<failure"));
    assertTrue(Files.readString(page).contains("</html>"));
  }

  @Test
  void twoOptionsCannotWriteOneFile() {
    String file = folder + "/r";
    patois("conformance", suite, "--json", file, "--known-failures", file)
        .assertFails(2, "two options");
  }

  @Test
  void severalJobsGiveTheSameReport() {
    assertEquals(
        patois("conformance", "--filter", "blizzard/", "--json", "-"),
        patois("conformance", "--filter", "blizzard/", "--json", "-", "--jobs", "4"));
  }

  @Test
  void aWrittenListExcusesItsFailures() throws IOException {
    assertEquals(0, withKnownFailures("--update-known-failures").status());
    assertEquals(
        "{\n  \"sums.json\" : [\n    \"wrong\"\n  ]\n}\n", Files.readString(knownFailures()));
    CommandRun result = withKnownFailures();
    assertEquals(0, result.status());
    assertTrue(result.out().endsWith("1 passed, 0 failed, 1 skipped\n"), result::toString);
  }

  @Test
  void aRunOfNothingButKnownFailuresWasStillJudged() {
    assertEquals(0, withKnownFailures("--update-known-failures", "--filter", "wrong").status());
  }

  @Test
  void aListedCaseThatPassesFailsTheRun() throws IOException {
    Files.writeString(knownFailures(), "{\"sums.json\": [\"right\", \"wrong\"]}");
    CommandRun result = withKnownFailures();
    assertEquals(1, result.status());
    assertTrue(result.out().contains("passes now"), result::toString);
  }

  @Test
  void anUpdateDropsWhatPassesAndKeepsWhatDidNotRun() throws IOException {
    Files.writeString(knownFailures(), "{\"sums.json\": [\"right\", \"wrong\"]}");
    withKnownFailures("--update-known-failures", "--filter", "right");
    ObjectMapper json = new ObjectMapper();
    assertEquals(
        json.readTree("{\"sums.json\": [\"wrong\"]}"), json.readTree(knownFailures().toFile()));
  }

  @Test
  void aMissingListIsRefused() {
    withKnownFailures().assertFails(2, "no such file");
  }

  @Test
  void modulesCanBeMixedIn() throws IOException {
    Files.writeString(Path.of(suite), SUITE.replace("1 + 2", "1 + \\\"2\\\""));
    assertEquals(1, patois("conformance", suite, "-d", "blizzard").status());
    assertEquals(
        0, patois("conformance", suite, "-d", "blizzard", "--with", "left-operand-cast").status());
  }

  @Test
  void aDescriptorIsFoundBesideItsSuite() throws IOException {
    Files.writeString(folder.resolve("mine.json"), "{\"format\": 1, \"extends\": \"blizzard\"}");
    Files.writeString(Path.of(suite), SUITE.replace("blizzard", "mine.json"));
    assertOnePassed(patois("conformance", suite, "-d", folder + "/./mine.json"));
  }

  @Test
  void aTerminalSeesProgressThatIsErasedAfterwards() {
    var err = new ByteArrayOutputStream();
    CommandRun.on(
        new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, () -> true),
        "conformance",
        suite);
    assertEquals(
        "\r0/2 cases, 0 failed\r1/2 cases, 0 failed\r" + " ".repeat(19) + "\r",
        err.toString(StandardCharsets.UTF_8));
  }

  private Path knownFailures() {
    return folder.resolve("known.json");
  }

  private CommandRun withKnownFailures(String... options) {
    Stream<String> start = Stream.of("conformance", suite, "--known-failures=" + knownFailures());
    return patois(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }
}
