package dev.patois.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both ends of the protocol of {@code --harness}. */
class HarnessTest {
  private static final String SEVEN = "'expr': '7', 'expect': {'type': 'number', 'text': '7'}";
  private static final String ANSWER = "echo '{\"type\": \"number\", \"text\": \"7\"}'";

  @TempDir Path folder;

  @Test
  void patoisAnswersEachLineAsEvalWould() {
    String cases =
        """
        {"dialect": "blizzard", "expr": "x / 2", "vars": {"x": 15}}

        {"name": "echo", "dialect": "rockstar", "program": "Listen to x\\nSay x", "stdin": "é\\n"}
        {"dialect": "cobol", "expr": "1"}
        {"expr": "1"}
        """;
    List<String> answers = CommandRun.withInput(cases, "harness").out().lines().toList();
    assertEquals("{\"type\":\"int\",\"text\":\"7\"}", answers.get(0));
    assertEquals("{\"type\":\"string\",\"text\":\"é\",\"stdout\":\"é\\n\"}", answers.get(1));
    assertTrue(answers.get(2).startsWith("{\"skip\":\"unknown dialect 'cobol'"), answers::toString);
    assertEquals("{\"message\":\"case:1:1: the key 'dialect' is missing\"}", answers.get(3));
  }

  @Test
  void aSuiteGivesTheSameReportThroughPatoisOwnHarness() throws IOException {
    String suite =
        StandIn.suite(
            folder,
            SEVEN,
            "'expr': '7', 'expect': {'type': 'string'}",
            "'program': 'Say 1\\nSay 1 / 0', 'expect': {'error': 'runtime', 'line': 2}",
            "'program': 'While true\\nSay 1', 'maxSteps': 3, 'expect': {'error': 'limit'}",
            "'program': 'Say arguments', 'args': ['\\ud800 🎸'], 'expect': {}",
            "'dialect': 'piklib', 'expr': 'X', 'vars': {'X': 2e0}, 'expect': {'type': 'DOUBLE'}");
    String command = "'" + String.join("' '", Impostor.java(Main.class, "harness")) + "'";
    JsonNode direct = StandIn.report(suite);
    assertEquals("passed wrong passed passed passed passed", StandIn.verdicts(direct));
    assertEquals(direct, StandIn.report(suite, "--harness", command));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void oneProcessGetsEveryCaseAndNoExpectation() throws IOException {
    Path log = folder.resolve("log");
    String script =
        "echo start >>'%s'; while read -r line; do echo \"$line\" >>'%1$s'; %s; done"
            .formatted(log, ANSWER);
    assertEquals("passed passed", verdicts(script, SEVEN + ", 'note': 'It is 7.'", SEVEN));
    assertEquals(
        List.of(
            "start",
            "{\"name\":\"0\",\"dialect\":\"rockstar\",\"expr\":\"7\"}",
            "{\"name\":\"1\",\"dialect\":\"rockstar\",\"expr\":\"7\"}"),
        Files.readAllLines(log));
  }

  @ParameterizedTest
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          crashed  | exit 0
          crashed  | kill -SEGV $$
          crashed  | echo Loading; echo '{"error": "limit"}'
          crashed  | echo "$line"
          crashed  | echo '{"error": "fatal"}'
          crashed  | printf '{"error": "limit"}\\n{}\\n'
          crashed  | echo '{"message": "I am broken"}'
          timedOut | sleep 60
          wrong    | echo '{"error": "runtime"}'
          skipped  | echo '{"skip": "no limits"}'
          passed   | head -c 200000 /dev/zero >&2; printf '{"error": "limit"}\\r\\n'
          """)
  void whateverAHarnessDoesToOneCaseTheNextIsUnharmed(String verdict, String deed)
      throws IOException {
    String script =
        "while read -r line; do case $line in *odd*) %s;; *) %s;; esac; done"
            .formatted(deed, ANSWER);
    String odd = "'expr': 'odd', 'expect': {'error': 'limit'}";
    assertEquals("passed " + verdict + " passed", verdicts(script, SEVEN, odd, SEVEN));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aDeathIsReportedWithItsLastWords() throws IOException {
    String command = StandIn.shell(folder, "read -r line; echo out of cheese >&2; exit 9");
    assertEquals(
        "the harness ended with exit status 9: out of cheese",
        StandIn.report(StandIn.suite(folder, SEVEN), "--harness", command)
            .at("/cases/0/actual/message")
            .asText());
  }

  private String verdicts(String script, String... cases) throws IOException {
    String timeout = script.contains("sleep") ? "--timeout=2" : "--timeout=60";
    String command = StandIn.shell(folder, script);
    return StandIn.verdicts(
        StandIn.report(StandIn.suite(folder, cases), "--harness", command, timeout));
  }
}
