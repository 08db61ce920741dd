package dev.patois.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.inspect.Palette;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
  @Test
  void anInterruptStopsOneEntryAndKeepsTheVariables() throws IOException {
    StringWriter interrupting =
        new StringWriter() {
          @Override
          public void write(String text) {
            Thread.currentThread().interrupt();
          }
        };
    StringWriter out = new StringWriter();
    StringBuilder errors = new StringBuilder();
    String entries = "n = 1;\nwhile (true) { print(n); }\nwhile (n < 99999) { n++; }\nn";
    new Repl(
            Jvm.catalog().language("betty"),
            Environment.EMPTY.withOutput(interrupting),
            out,
            errors::append,
            Palette.PLAIN)
        .run(new PipedEntries(new BufferedReader(new StringReader(entries)), Limits.DEFAULT));
    assertTrue(errors.toString().contains("the script was interrupted"), errors::toString);
    assertEquals("99999\n", out.toString());
  }

  @Test
  void historyGoesInTheStateFolder(@TempDir Path folder) {
    assertEquals(
        folder.resolve("patois/history"),
        HistoryFile.locate(Map.of("XDG_STATE_HOME", folder.toString())));
    assertEquals(
        folder.resolve(".local/state/patois/history"),
        HistoryFile.locate(Map.of("XDG_STATE_HOME", "relative", "HOME", folder.toString())));
    assertNull(HistoryFile.locate(Map.of()));
  }
}
