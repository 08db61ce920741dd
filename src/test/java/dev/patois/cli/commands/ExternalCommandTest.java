package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.CommandRun;
import dev.patois.cli.Impostor;
import dev.patois.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code conformance --command}, on real child processes. */
class ExternalCommandTest {
  private static final String SUM = "{'name': 'sum', 'expr': '1 + 2', 'expect': {'text': '3'}}";
  private static final String ERROR =
      "{'name': 'error', 'program': 'Say', 'expect': {'error': 'syntax'}}";

  @TempDir Path folder;

  @Test
  void patoisPassesItsOwnCasesFromOutside() throws IOException {
    String echo =
        """
        {'name': 'echo', 'program': 'Listen to X\\nSay X\\nSay arguments at 0', 'stdin': 'é\\n',
         'args': ['$HOME; {file}'], 'expect': {'stdout': 'é\\n$HOME; {file}\\n'}}""";
    String blizzard = SUM.replace("'sum'", "'other', 'dialect': 'blizzard'");
    String suite = suite(SUM, ERROR, echo, blizzard);
    CommandRun result =
        patois("conformance", suite, "--jobs", "2", "--command", command(Main.class, "run"));
    assertTrue(result.out().endsWith("4 passed, 0 failed, 0 skipped\n"), result::toString);
  }

  @Test
  void aWrongAnswerFailsEvenIfItEndsInTheRightOne() throws IOException {
    assertFailsWith("{\"text\":\"13\"", run(SUM, "wrong"));
  }

  @Test
  void aCleanRunFailsACaseThatExpectsAnError() throws IOException {
    assertFailsWith("{\"stdout\":\"13\\n\"}", run(ERROR, "wrong"));
  }

  @Test
  void aFailedRunFailsACaseThatExpectsNoError() throws IOException {
    assertFailsWith("exit status 3", run("{'name': 'a', 'program': '', 'expect': {}}", "fail"));
  }

  @Test
  void aProgramThatNeverStartedIsNotTheExpectedError() throws IOException {
    assertFailsWith("exit status 127", run(ERROR, "unstarted"));
  }

  @Test
  void aHangIsNotTheExpectedError() throws IOException {
    assertFailsWith("did not end within 0.2 s", run(ERROR, "sleep", "--timeout", "0.2"));
  }

  @Test
  void aFloodIsCutOff() throws IOException {
    assertFailsWith("longer than 8388608 bytes", run(ERROR, "flood"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProcessThatOutlivesItsParentIsKilled() throws Exception {
    assertEquals(1, run(SUM, "abandon").status());
    assertNothingIsLeft();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void terminatingPatoisLeavesNoProcessFileOrReport() throws Exception {
    Path report = folder.resolve("report.json");
    List<String> words = new ArrayList<>(Impostor.java(Main.class, "conformance"));
    words.addAll(List.of(suite(SUM), "--command", impostor("hang"), "--json", report.toString()));
    Process patois = new ProcessBuilder(words).start();
    while (!Files.exists(log())) {
      assertFalse(patois.waitFor(20, TimeUnit.MILLISECONDS), "Patois ended by itself");
    }
    patois.destroy();
    patois.waitFor();
    assertNothingIsLeft();
    assertFalse(Files.exists(report));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'expr': 'x', 'vars': {'x': {'a': 1}}, 'expect': {'text': '13'}       | variables
          'program': 'Say it', 'vars': {'x': 1}, 'expect': {'stdout': '13'}    | would change
          'expr': '13', 'expect': {'type': 'number'}                           | type
          'program': 'Give back 13', 'expect': {'text': '13', 'stdout': ''}    | result
          'program': 'Say 13', 'maxSteps': 5, 'expect': {}                     | limits
          'program': 'Give back 13', 'expect': {'text': '13'}                  | result
          'program': '', 'args': ['\\u0000'], 'expect': {}                     | argument
          'dialect': 'piklib', 'expr': '[13]', 'expect': {'text': '13'}        | no print statement
          'expr': 'Put 13 into X\\nGive back X', 'expect': {'text': '13'}      | would change
          'dialect': 'blizzard', 'expr': '1); WRITE(3', 'expect': {}           | would change
          'expr': '13', 'expect': {'stdout': ''}                               | told from its value
          """)
  void whatCannotBeJudgedIsSkippedWithItsReason(String keys, String reason) throws IOException {
    CommandRun result = run("{'name': 'a', " + keys + "}", "wrong");
    result.assertFails(1, "nothing was judged");
    String out = result.out();
    assertTrue(
        out.lines().findFirst().orElseThrow().matches("SKIP .*: a: .*" + reason + ".*"), out);
    assertTrue(out.endsWith("0 passed, 0 failed, 1 skipped\n"), out);
  }

  @Test
  void aCommandThatCouldNeverWorkIsRefused() throws IOException {
    patois("conformance", suite(ERROR), "--command", "./gone {file}").assertFails(2, "cannot run");
    patois("conformance", suite(ERROR), "--command", "java").assertFails(2, "needs {file}");
    patois("conformance", suite(ERROR), "--command", "java '{file}").assertFails(2, "never closes");
  }

  @Test
  void anOptionThatCannotReachTheCommandIsRefused() throws IOException {
    run(SUM, "wrong", "--with", "list-append").assertFails(2, "--with cannot reach");
  }

  private void assertNothingIsLeft() throws Exception {
    List<String> log = Files.readAllLines(log());
    assertTrue(log.get(0).endsWith(".rock"), log::toString);
    assertFalse(Files.exists(Path.of(log.get(0)).getParent()));
    for (String id : log.subList(1, 3)) {
      // A dead process that nobody has collected yet keeps its id, but has no command.
      assertFalse(
          ProcessHandle.of(Long.parseLong(id)).flatMap(p -> p.info().command()).isPresent());
    }
  }

  private static void assertFailsWith(String part, CommandRun result) {
    assertEquals(1, result.status(), result::toString);
    assertTrue(result.out().contains(part), result::toString);
  }

  private CommandRun run(String testCase, String behaviour, String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("conformance", suite(testCase)));
    words.addAll(List.of("--command", impostor(behaviour)));
    words.addAll(List.of(options));
    return patois(words.toArray(String[]::new));
  }

  private String suite(String... cases) throws IOException {
    String json =
        "{'format': 1, 'dialect': 'rockstar', 'cases': [" + String.join(",", cases) + "]}";
    return Files.writeString(folder.resolve("suite.json"), json.replace('\'', '"')).toString();
  }

  private Path log() {
    return folder.resolve("log");
  }

  private String impostor(String behaviour) {
    return command(Impostor.class, behaviour) + " '" + log() + "'";
  }

  private static String command(Class<?> main, String firstArgument) {
    return Impostor.java(main, firstArgument).stream()
        .collect(Collectors.joining("' '", "'", "' {file}"));
  }
}
