package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariableOptionsTest {
  @Test
  void anOptionOverridesAFileUnderAnySpelling(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("v.json"), "{\"price\": 4}");
    patois("eval", "-d", "betty", "--var", "PRICE=5", "--vars", file.toString(), "price")
        .assertPrints("5\n");
  }

  @Test
  void twoOptionsForOneNameAreRefused() {
    patois("eval", "-d", "betty", "--var", "W=3", "--var", "w=5", "W * w")
        .assertFails(1, "'W' and 'w' are one name");
  }

  @Test
  void aSessionSaysWhyItRefusedAValue() {
    String errors =
        CommandRun.withInput("1\nn\n", "repl", "-d", "betty", "--var", "n=9007199254740993").err();
    assertTrue(errors.contains("'n' holds the whole number 9007199254740993"), errors);
  }
}
