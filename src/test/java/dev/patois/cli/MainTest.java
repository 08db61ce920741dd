package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"eval", "run", "dialects", "conformance"})
  void everyCommandIsListedAndHasExamples(String command) {
    assertTrue(patois("--help").out().contains("\n  " + command + " "));
    CommandRun help = patois(command, "--help");
    assertEquals(0, help.status());
    assertTrue(help.out().contains("Examples:\n  patois " + command), help.out());
  }

  @Test
  void noCommandIsWrongUsage() {
    patois().assertFails(2, "Usage: patois");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          evla                            | unknown command 'evla'; did you mean 'eval'?
          conformance --fitler x          | unknown option '--fitler'; did you mean '--filter'?
          eval -d betty --jsno 1          | unknown option '--jsno'; did you mean '--json'?
          eval -d betty 1 + 2             | put quotes around
          eval 1                          | add -d with
          eval -d bety 1                  | blizzard
          eval -d betty --max-steps 0 1   | not a whole number above 0
          eval -d betty --timeout soon 1  | not a number of seconds
          eval -d betty --encoding what 1 | unknown encoding 'what'
          eval -d betty --var x 1         | NAME=JSON
          eval -d betty --var x=text 1    | A string needs its quotes
          run                             | FILE
          run -                           | add -d with
          """)
  void wrongUsageIsExplained(String arguments, String message) {
    patois(arguments.split(" ")).assertFails(2, message);
  }

  @Test
  void dialectsListsDialectsAndModules() {
    String list = patois("dialects").out();
    assertTrue(list.matches("(?s)Dialects:.*\n  piklib-rex .*Modules:.*\n  list-append .*"), list);
  }

  @Test
  void aFailedWriteIsReported() {
    writingFailsWith("No space left on device").assertFails(2, "No space left on device");
  }

  @Test
  void aClosedPipeEndsQuietly() {
    assertEquals(new CommandRun(141, "", ""), writingFailsWith("Broken pipe"));
  }

  private static CommandRun writingFailsWith(String reason) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException(reason);
          }
        };
    var err = new ByteArrayOutputStream();
    int status = Main.run(new Console(InputStream.nullInputStream(), out, err), "dialects");
    return new CommandRun(status, "", err.toString(UTF_8));
  }
}
