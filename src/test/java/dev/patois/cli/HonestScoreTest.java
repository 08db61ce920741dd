package dev.patois.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code conformance --command} makes of implementations that misbehave. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class HonestScoreTest {
  private static final String VALUE = "'expr': '1 + 2', 'expect': {'type': 'number', 'text': '3'}";
  private static final String ERROR = "'program': 'Say', 'expect': {'error': 'syntax', 'line': 1}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          passed  | exit 1                                |
          passed  | exit 125                              |
          wrong   | exit 0                                |
          crashed | kill -SEGV $$                         |
          crashed | kill -SEGV $$                         | --error-status=139
          passed  | echo no >&2; exit 139                 | --error-status=139
          crashed | exit 128                              |
          crashed | exit 255                              |
          passed  | exit 255                              | --error-status=65,255
          crashed | exit 1                                | --error-status=65,255
          crashed | printf 'x\\n  at Main.go' >&2; exit 1 | --crash-pattern=^ +at
          crashed | echo Traceback; exit 1                | --crash-pattern=Traceback
          passed  | echo line 1: no >&2; exit 1           | --crash-pattern=Traceback
          """)
  void onlyARejectionMeetsAnExpectedError(String verdict, String script, String option)
      throws IOException {
    String[] options = option == null ? new String[0] : new String[] {option};
    assertEquals(verdict, StandIn.verdicts(report(StandIn.suite(folder, ERROR), script, options)));
  }

  @Test
  void rejectingEverythingScoresNothingOnValues() throws IOException {
    JsonNode report = report(StandIn.suite(folder, VALUE, ERROR), "exit 1");
    assertEquals(0, report.at("/values/passed").asInt(-1));
    assertEquals(1, report.at("/values/wrong").asInt());
    assertEquals(1, report.at("/errors/passed").asInt());
  }

  @Test
  void crashesAndTimeOutsAreCountedApartAndAlsoAsFailed() throws IOException {
    String script = "grep -q + \"$1\" && sleep 60; kill -ABRT $$";
    JsonNode report = report(StandIn.suite(folder, VALUE), script, "--timeout=0.1");
    assertEquals(List.of(1, 0, 0, 1), counts(report));
    assertEquals(List.of(1, 0, 1, 0), counts(report(StandIn.suite(folder, ERROR), script)));
  }

  @Test
  void theReportNamesTheChecksThatWereNotMade() throws IOException {
    JsonNode report = report(StandIn.suite(folder, VALUE, ERROR), "grep -q + \"$1\" && echo 3");
    assertEquals("passed passed", StandIn.verdicts(report));
    assertEquals("[\"type\"]", report.at("/cases/0/unchecked").toString());
    assertEquals("[\"kind\",\"line\"]", report.at("/cases/1/unchecked").toString());
  }

  @Test
  void outputBeforeAnErrorIsChecked() throws IOException {
    String suite =
        StandIn.suite(
            folder,
            "'program': 'Say 1\\nSay 1 / 0', 'expect': {'stdout': '1\\n', 'error': 'runtime'}");
    assertEquals("wrong", StandIn.verdicts(report(suite, "exit 1")));
    assertEquals("passed", StandIn.verdicts(report(suite, "echo 1; exit 1")));
  }

  @Test
  void aScriptMayPrintWhatLooksLikeACrash() throws IOException {
    String suite = StandIn.suite(folder, "'expr': '1 + 2', 'expect': {'text': '3'}");
    assertEquals("passed", StandIn.verdicts(report(suite, "echo 3", "--crash-pattern=3")));
  }

  @Test
  void windowsLineEndsNeedTheirOption() throws IOException {
    String suite = StandIn.suite(folder, VALUE);
    assertEquals("wrong", StandIn.verdicts(report(suite, "printf '3\\r\\n'")));
    assertEquals("passed", StandIn.verdicts(report(suite, "printf '3\\r\\n'", "--crlf")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rockstar | [1, 2] | Rock x with 1, 2~Say x~
          rockstar | 2.5    | Put 2.5 into x~Say x~
          betty    | [1, 2] | func main() {~x = [1, 2];~println(x);~}~
          blizzard | 2e0    | dec x = 2.0;~WRITELN(x~);~
          """)
  void variablesBecomeAssignments(String dialect, String value, String program) throws IOException {
    String keys = "'dialect': '%s', 'expr': 'x', 'vars': {'x': %s}, 'expect': {'text': ''}";
    JsonNode report = report(StandIn.suite(folder, keys.formatted(dialect, value)), "cat \"$1\"");
    assertEquals(program.replace('~', '\n'), report.at("/cases/0/actual/text").asText() + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --error-status=0  | not a status
          --error-status=1, | not a status
          --crash-pattern=( | not a regular expression
          --harness=true    | not both
          """)
  void aWrongOptionIsRefused(String option, String message) throws IOException {
    CommandRun.patois("conformance", StandIn.suite(folder, VALUE), "--command=true {file}", option)
        .assertFails(2, message);
  }

  private static List<Integer> counts(JsonNode report) {
    return Stream.of("failed", "wrong", "crashed", "timedOut")
        .map(key -> report.get(key).asInt())
        .toList();
  }

  private JsonNode report(String suite, String script, String... options) throws IOException {
    String command = "--command=" + StandIn.shell(folder, script) + " {file}";
    return StandIn.report(
        suite, Stream.concat(Stream.of(command), Stream.of(options)).toArray(String[]::new));
  }
}
