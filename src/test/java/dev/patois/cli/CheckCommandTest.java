package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.json.Json;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void jsonListsEachDiagnostic() throws IOException {
    String out = patois("check", "--json", file("a.rock", "Say 1\nyeah")).out();
    Json diagnostic = Json.parse(Source.of("out", out)).require("diagnostics").items().get(0);
    assertEquals(2, diagnostic.require("line").integer());
    assertEquals("syntax", diagnostic.require("error").string());
  }
}
