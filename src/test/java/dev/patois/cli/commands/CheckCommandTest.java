package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.CommandRun;
import dev.patois.json.Json;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aCleanProgramIsNotRun() throws IOException {
    patois("check", file("a.rock", "Say 1 over 0")).assertPrints("");
  }

  @Test
  void aFolderIsSearchedForSourcesAtAnyDepth() throws IOException {
    file("notes.txt", "not a program");
    file("one.rock", "Say 1\nPut 1 into\nSay\n");
    file("deep/two.bzz", "int x = ;");
    CommandRun result = patois("check", folder.toString());
    result.assertFails(1, "one.rock:2:11: syntax error");
    result.assertFails(1, "one.rock:3:4: syntax error");
    result.assertFails(1, "two.bzz:1:9: syntax error");
  }

  @Test
  void anUnreadableFileDoesNotHideTheOthers() throws IOException {
    CommandRun result =
        patois("check", folder.resolve("gone.rock").toString(), file("a.rock", "Say"));
    result.assertFails(2, "gone.rock");
    result.assertFails(2, "a.rock:1:4");
  }

  @Test
  void aWarningFailsOnlyAStrictCheck() throws IOException {
    String song = file("a.rock", "Y is 5\nX is Y");
    patois("check", song).assertFails(0, "a.rock:2:6: warning: 'Y' after 'is'");
    patois("check", "--strict", song).assertFails(1, "\nhelp: write 'X is now Y'");
    patois("run", song).assertPrints("");
    Json report = Json.parse(Source.of("out", patois("check", "--json", song).out()));
    assertEquals(List.of(), report.require("diagnostics").items());
    assertEquals(2, report.require("warnings").items().get(0).require("line").integer());
  }

  @Test
  void theExamplesHaveNoWarnings() {
    patois("check", "--strict", "examples").assertPrints("");
  }

  @Test
  void jsonHoldsTheCure() throws IOException {
    String help = "\"help\":\"write '^' for a power\"";
    assertTrue(patois("check", "--json", file("a.betty", "x = 2 ** 3;")).out().contains(help));
    assertTrue(patois("eval", "--json", "-d", "betty", "2 ** 3").out().contains(help));
    assertTrue(
        CommandRun.withInput("2 ** 3\n", "eval", "--json", "-d", "betty").out().contains(help));
  }

  @Test
  void jsonListsEachDiagnostic() throws IOException {
    String out = patois("check", "--json", file("a.rock", "Say 1\nyeah")).out();
    Json diagnostic = Json.parse(Source.of("out", out)).require("diagnostics").items().get(0);
    assertEquals(2, diagnostic.require("line").integer());
    assertEquals("syntax", diagnostic.require("error").string());
  }
}
