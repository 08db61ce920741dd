package dev.patois.cli;

import static dev.patois.cli.Invocation.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        SUITE: 1 passed, 1 failed, 0 skipped
        1 passed, 1 failed, 0 skipped
        """;
    assertEquals(
        new Invocation(1, report.replace("SUITE", suite), ""), patois("conformance", suite));
  }

  @Test
  void theFilterAndTheDialectNarrowTheRun() {
    String counts = "1 passed, 0 failed, 0 skipped\n";
    patois("conformance", suite, "--filter", "right").assertPrints(suite + ": " + counts + counts);
    patois("conformance", suite, "-d", "blizzard").assertPrints(suite + ": " + counts + counts);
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
    Invocation result = patois("conformance", folder.toString());
    result.assertFails(2, "txet");
    assertEquals("", result.out());
  }

  @Test
  void theJsonReportHasTheOutcomeOfEveryCase() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "an earlier report");
    assertEquals(1, patois("conformance", suite, "--json", report.toString()).status());
    String expected =
        """
        {"passed": 1, "failed": 1, "skipped": 0, "cases": [
          {"suite": "SUITE", "name": "right", "status": "passed",
           "actual": {"type": "int", "text": "3", "stdout": ""}},
          {"suite": "SUITE", "name": "wrong", "status": "failed",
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
}
