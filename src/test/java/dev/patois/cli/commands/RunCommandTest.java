package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.CommandRun;
import dev.patois.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void theExtensionPicksTheDialect() throws IOException {
    patois("run", file("a song.ROCK", "Say 6 times 7")).assertPrints("42\n");
  }

  @Test
  void theOptionOverridesTheExtension() throws IOException {
    patois("run", "-d", "rockstar", file("a.betty", "Say 1")).assertPrints("1\n");
  }

  @Test
  void anUnknownExtensionAsksForTheDialect() throws IOException {
    patois("run", file("a.txt", "Say 1")).assertFails(2, "add -d with");
  }

  @Test
  void aDashIsStandardInputAndTheResultIsNotPrinted() {
    withInput("Say 1\nPut 2 into X", "run", "-d", "rockstar", "-").assertPrints("1\n");
  }

  @Test
  void everythingAfterTheFileGoesToTheProgram() throws IOException {
    patois("run", file("a.rock", "Say arguments"), "--help", "--", "-d", "@x")
        .assertPrints("[ \"--help\", \"--\", \"-d\", \"@x\" ]\n");
  }

  @Test
  void theWordRunMayBeLeftOut() throws IOException {
    String program = file("a.rock", "Say arguments");
    patois(program, "one").assertPrints("[ \"one\" ]\n");
    patois("--timeout", "5", program, "one").assertPrints("[ \"one\" ]\n");
    patois("--", program, "-d").assertPrints("[ \"-d\" ]\n");
    patois(folder.resolve("gone.rock").toString()).assertFails(2, "gone.rock");
  }

  @Test
  void anOptionAfterTheFileGoesToTheProgramWithANote() throws IOException {
    String program = file("a.rock", "Say arguments");
    String printed = "[ \"--timeout\", \"1\" ]\n";
    CommandRun late = patois("run", program, "--timeout", "1");
    late.assertFails(0, "options go first");
    assertEquals(printed, late.out());
    patois("run", program, "--timeout=1").assertFails(0, "options go first");
    patois("run", "--", program, "--timeout", "1").assertPrints(printed);
    patois("run", program, "--its-own").assertPrints("[ \"--its-own\" ]\n");
  }

  @Test
  void aMissingFileIsNamed() {
    patois("run", folder.resolve("gone.rock").toString()).assertFails(2, "gone.rock");
  }

  @Test
  void nothingRunsAfterASyntaxError() throws IOException {
    CommandRun result = patois("run", file("a.rock", "Say 1\nPut 7 into"));
    result.assertFails(1, "a.rock:2:11: syntax error");
    assertEquals("", result.out());
  }

  @Test
  void outputComesBeforeTheErrorThatFollowsIt() throws IOException {
    var both = new ByteArrayOutputStream();
    String program = file("a.rock", "Say 1\nSay 1 over 0");
    CommandRun.on(new Console(InputStream.nullInputStream(), both, both), "run", program);
    assertTrue(both.toString(UTF_8).startsWith("1\n" + program + ":2:"), both.toString(UTF_8));
  }

  @Test
  void limitsStopAnEndlessLoop() throws IOException {
    String program = file("a.rock", "While true\nPut 1 into X\n");
    patois("run", "--max-steps", "100", program).assertFails(1, "limit error");
    patois("run", "--timeout", "0.05", program).assertFails(1, "limit error");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
