package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheValueInUtf8() {
    patois("eval", "-d", "piklib", "[\"Żółw\"+2.5]").assertPrints("Żółw2.50000\n");
  }

  @ParameterizedTest
  @CsvSource({"-1 + 3, 2", "-depth, -5", "-h * 2, -14", "--depth, 4"})
  void anExpressionMayLookLikeAnOption(String expression, String value) {
    patois("eval", "--var", "depth=5", "--var", "h=7", expression, "-d", "betty")
        .assertPrints(value + "\n");
  }

  @Test
  void anAtSignDoesNotNameAFileOfArguments() throws IOException {
    Path file = Files.writeString(folder.resolve("arguments"), "1");
    patois("eval", "-d", "betty", "@" + file).assertFails(1, "<expr>:1:1: syntax error");
  }

  @Test
  void statementsShowOnlyWhatTheyReturn() {
    patois("eval", "-d", "betty", "x = 2; print(x);").assertPrints("2");
    patois("eval", "-d", "betty", "x = 2; return x * 3;").assertPrints("6\n");
  }

  @Test
  void aVariableOnTheCommandLineOverridesOneFromAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("v.json"), "{\"A\": \"x\", \"B\": 1}");
    patois("eval", "-d", "piklib", "--var", "B=2.0", "--vars", file.toString(), "[A+B]")
        .assertPrints("x2.00000\n");
  }

  @Test
  void anErrorShowsItsPlaceWithACaret() {
    CommandRun result = patois("eval", "-d", "betty", "1 + )");
    result.assertFails(1, "<expr>:1:5: syntax error: ");
    assertTrue(result.err().endsWith("\n  1 + )\n      ^\n"), result.err());
  }

  @Test
  void inputIsReadALineAtATimeAndGoesOnAfterAnError() {
    CommandRun result = withInput("1 + 1\r\n\n1 + )\n2 * 3", "eval", "-d", "betty");
    result.assertFails(1, "<stdin>:3:5: syntax error");
    assertEquals("2\n6\n", result.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkTellsTheEncodingOfTheInput(String encoding) throws IOException {
    withInput("\uFEFF\"é\"\n2\n".getBytes(encoding), "eval", "-d", "betty").assertPrints("é\n2\n");
  }

  @Test
  void inputInAnotherEncodingNeedsTheOption() {
    byte[] input = "1\n\"é\"\n".getBytes(ISO_8859_1);
    withInput(input, "eval", "-d", "betty").assertFails(2, "<stdin>:2:2");
    withInput(input, "eval", "-d", "betty", "--encoding", "latin1").assertPrints("1\né\n");
  }

  @Test
  void jsonGivesOneOutcomeALine() {
    CommandRun result = withInput("1 + 2\nprint(7);\n1 + )\n", "eval", "-d", "betty", "--json");
    List<String> lines = result.out().replace('"', '\'').lines().toList();
    assertEquals(List.of("{'type':'number','text':'3'}", "{'stdout':'7'}"), lines.subList(0, 2));
    assertTrue(lines.get(2).startsWith("{'error':'syntax','line':3,'column':5,'message':'"));
    assertEquals(new CommandRun(1, result.out(), ""), result);
  }
}
