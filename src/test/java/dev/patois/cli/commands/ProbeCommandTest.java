package dev.patois.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.patois.cli.CommandRun;
import dev.patois.cli.StandIn;
import dev.patois.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeCommandTest {
  @TempDir Path folder;

  @Test
  void eachValueRuleOfRexIsRediscoveredInAShortCase() throws IOException {
    List<JsonNode> cases = differences("piklib", "piklib-rex", "--count=12000");
    assertTrue(cases.size() <= 60);
    assertTrue(cases.stream().allMatch(each -> source(each).length() <= 40), cases::toString);
    assertNamed(
        cases,
        "null-on-zero-divisor: @",
        "spaceless-literals",
        "plain-boolean-casts: casting STRING",
        "plain-boolean-casts: casting DOUBLE",
        "mixed-boolean-arithmetic: +",
        "faulty-fraction-text",
        "code-unit-string-order",
        "undeclared-get",
        "integer-add-at",
        "full-circle-angles",
        "for-instruction",
        "log-and-lower: DOUBLE^LOG",
        "log-and-lower: STRING^LOWER");
  }

  @Test
  void aRuleThatTakesAnObjectFileIsFoundAmongWholeFiles() throws IOException {
    assertNamed(
        differences("piklib", "piklib-rex", "--count=400", "--whole-files"), "step-argument");
  }

  @Test
  void eachValueRuleOfBettysReferenceIsRediscovered() throws IOException {
    assertNamed(
        differences("betty", "betty-reference", "--count=6000"),
        "text-before-lists: + on",
        "text-before-lists: += on",
        "capitalised-booleans",
        "textless-none",
        "code-conversions: tonum",
        "code-conversions: tobool",
        "code-conversions: isdigit");
  }

  @Test
  void eachValueRuleOfStarshipIsRediscovered() throws IOException {
    assertNamed(
        differences("rockstar", "rockstar-starship", "--count=10000"),
        "mysterious-propagation: plus",
        "mysterious-propagation: over",
        "mysterious-quotient",
        "text-equality");
  }

  @Test
  void theTableShowsTheInputBothResultsTheModuleAndTheOthers() {
    CommandRun result =
        probe("-d=blizzard", "--with=left-operand-cast", "--against=blizzard", "--count=300");
    List<String> lines = result.out().lines().toList();
    assertEquals(
        List.of("#", "input", "blizzard (changed)", "blizzard", "module", "others"),
        cells(lines.get(0)));
    assertTrue(
        lines.stream()
            .map(ProbeCommandTest::cells)
            .anyMatch(
                row ->
                    row.size() == 6
                        && row.subList(1, 5)
                            .equals(
                                List.of("0 + \"\"", "0 (int)", "0 (str)", "left-operand-cast"))),
        result::out);
  }

  @Test
  void aSeedAndACountRepeatARun() {
    String[] options = {"-d=piklib", "--against=piklib-rex", "--count=500", "--seed=7"};
    CommandRun first = probe(options);
    assertEquals(first, probe(options));
    options[3] = "--seed=8";
    assertNotEquals(first.out().replace("seed 7", "seed 8"), probe(options).out());
  }

  @Test
  void noDifferenceIsSuccess() {
    CommandRun result = probe("-d=blizzard", "--against=blizzard", "--count=200");
    assertEquals(0, result.status());
    assertTrue(result.out().startsWith("No difference in "), result::toString);
  }

  @ParameterizedTest
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --command | exit 1        | runtime error | 60
          --command | kill -SEGV $$ | crashed       | 60
          --command | sleep 60      | timed out     | 0.1
          --harness | exit 1        | crashed       | 60
          --harness | sleep 60      | timed out     | 0.1
          """)
  void anImplementationThatRunsNothingIsOneFinding(
      String option, String script, String result, String timeout) throws IOException {
    String command = StandIn.shell(folder, script) + " {file}";
    CommandRun run = probe("-d=blizzard", option, command, "--timeout", timeout, "--count=9");
    assertEquals(1, run.status());
    assertTrue(cells(run.out().lines().toList().get(1)).contains(result), run::out);
    assertTrue(run.out().contains("1 difference in 1 input"), run::out);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aHarnessThatSkipsEverythingDoesNotPass() throws IOException {
    String command =
        StandIn.shell(folder, "while read -r line; do echo '{\"skip\": \"no\"}'; done");
    CommandRun result = probe("-d=blizzard", "--harness", command, "--count=50", "--timeout=60");
    assertEquals(1, result.status());
    assertTrue(result.out().contains("nothing was compared"), result::toString);
  }

  @Test
  void onlyTheProbesOwnSuiteIsReplaced() throws IOException {
    String mine = StandIn.suite(folder, "'expr': '1', 'expect': {}");
    probe("-d=betty", "--against=betty", "--count=1", "--out", mine)
        .assertFails(2, "holds a suite");
    String its = folder.resolve("found.json").toString();
    assertEquals(0, probe("-d=betty", "--against=betty", "--count=1", "--out", its).status());
    assertEquals(0, probe("-d=betty", "--against=betty", "--count=1", "--out", its).status());
  }

  @Test
  void aSuiteFindsItsDescriptorFromItsOwnFolder() throws IOException {
    String descriptor =
        "{\"format\": 1, \"extends\": \"blizzard\", \"add\": [\"left-operand-cast\"]}";
    Path dialect = Files.writeString(folder.resolve("mine.json"), descriptor);
    String suite = Files.createDirectory(folder.resolve("found")).resolve("suite.json").toString();
    probe("-d=" + dialect, "--against=blizzard", "--count=200", "--out", suite);
    assertEquals(0, CommandRun.patois("conformance", suite).status());
  }

  @Test
  void exactlyOneOtherSideIsNeeded() {
    probe("-d=betty").assertFails(2, "exactly one of");
    probe("-d=betty", "--against=betty", "--harness=true").assertFails(2, "exactly one of");
    probe("--against=betty").assertFails(2, "no dialect");
  }

  @Test
  void aTerminalSeesProgressThatIsErasedAfterwards() {
    var err = new ByteArrayOutputStream();
    Console terminal =
        new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, () -> true);
    CommandRun.on(terminal, "probe", "-d=blizzard", "--against=blizzard", "--count=50");
    assertTrue(
        err.toString(UTF_8).matches("(?s).*\r50 inputs, 0 differences, \\d+ s\r +\r"),
        err::toString);
  }

  /** The cases that the probe writes, once each has passed on one side and failed on the other. */
  private List<JsonNode> differences(String dialect, String variant, String... options)
      throws IOException {
    Path suite = folder.resolve("differences.json");
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(List.of("-d", dialect, "--against", variant, "--out", suite.toString()));
    assertEquals(1, probe(words.toArray(String[]::new)).status());
    List<JsonNode> cases = new ArrayList<>();
    new ObjectMapper().readTree(suite.toFile()).get("cases").forEach(cases::add);
    assertEquals(cases.size(), StandIn.report(suite.toString()).get("passed").asInt());
    Files.writeString(
        suite, Files.readString(suite).replace(": \"" + dialect + "\"", ": \"" + variant + "\""));
    assertEquals(cases.size(), StandIn.report(suite.toString()).get("failed").asInt());
    return cases;
  }

  private static void assertNamed(List<JsonNode> cases, String... starts) {
    List<String> names = cases.stream().map(each -> each.get("name").asText()).toList();
    for (String start : starts) {
      assertTrue(names.stream().anyMatch(name -> name.startsWith(start)), start + " in " + names);
    }
  }

  private static String source(JsonNode testCase) {
    return testCase.get(testCase.has("expr") ? "expr" : "program").asText();
  }

  private static List<String> cells(String row) {
    return List.of(row.split(" {2,}"));
  }

  private static CommandRun probe(String... options) {
    return CommandRun.patois(
        Stream.concat(Stream.of("probe"), Stream.of(options)).toArray(String[]::new));
  }
}
