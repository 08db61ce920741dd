package dev.patois.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.inspect.Palette;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.junit.jupiter.api.Test;

/** Types at a terminal whose keys and screen are streams. */
class CompletionTest {
  private static String type(String dialect, String keys) throws IOException {
    StringWriter out = new StringWriter();
    Terminal terminal =
        new ExternalTerminal(
            "test",
            "xterm",
            new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)),
            OutputStream.nullOutputStream(),
            StandardCharsets.UTF_8);
    terminal.setSize(Size.of(80, 24));
    try (TerminalEntries entries = new TerminalEntries(out, terminal, null)) {
      new Repl(
              Jvm.catalog().language(dialect),
              Environment.EMPTY.withOutput(out).withVariables(Map.of("given", 7)),
              out,
              out::write,
              Palette.PLAIN)
          .run(entries);
    }
    return out.toString();
  }

  @Test
  void tabFinishesKeywordsBuiltinsAndTheSessionsNames() throws IOException {
    assertEquals(
        "😀14\n",
        type("betty", "func twice(n) { ret\t n * 2; }\nprintl\t(\"😀\", tw\t(giv\t));\n:qu\t\n"));
  }

  @Test
  void tabFinishesANameOfSeveralWords() throws IOException {
    assertEquals("5\n", type("rockstar", "my heart is 5\nWhis\t my he\t\n:quit\n"));
  }

  @Test
  void tabWorksAgainAfterItHasShownAList() throws IOException {
    assertEquals("1\n", type("rockstar", "s\tho\t 1\n:quit\n"));
  }

  @Test
  void tabFinishesMethodsAndInstructions() throws IOException {
    assertEquals(
        "3\n",
        type("piklib", "@RETU\t(\"\");TOTAL^SET(9);TO\t^CLAM\t(1,3);@RETURN(TOTAL);\n:quit\n")
            .lines()
            .reduce("", (first, last) -> last + "\n"));
  }

  @Test
  void tabIsATabWhereNoWordHasBegun() throws IOException {
    assertEquals("a \tb\n", type("blizzard", "\t\"a \tb\"\n:quit\n"));
  }

  @Test
  void helpShowsAnEntryOrTheNearestName() throws IOException {
    assertEquals("sqrt(number)\n  The square root.\n", type("betty", ":help SQR\t\n:quit\n"));
    assertTrue(type("rockstar", ":help shatter\n:quit\n").startsWith("split STRING"));
    assertTrue(
        type("piklib", ":help loop\n:help array^add\n:quit\n")
            .matches("(?s)@LOOP\\(.*\nADD\\(.*ARRAY.*"));
    assertTrue(type("betty", ":help sqtr\n:quit\n").contains("'sqrt'"));
  }
}
