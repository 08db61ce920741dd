package dev.patois.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What one run of the command line gave. */
public record CommandRun(int status, String out, String err) {
  /** Runs the command line in this process. */
  public static CommandRun patois(String... arguments) {
    return withInput("", arguments);
  }

  public static CommandRun withInput(String input, String... arguments) {
    return withInput(input.getBytes(UTF_8), arguments);
  }

  public static CommandRun withInput(byte[] input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Main.run(new Console(new ByteArrayInputStream(input), out, err), arguments);
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs it on streams of the test's own, and answers the status. */
  public static int on(Console console, String... arguments) {
    return Main.run(console, arguments);
  }

  public void assertPrints(String expected) {
    assertEquals(new CommandRun(0, expected, ""), this);
  }

  public void assertFails(int expectedStatus, String partOfMessage) {
    assertEquals(expectedStatus, status, this::toString);
    assertTrue(err.contains(partOfMessage), this::toString);
    assertFalse(err.contains("Exception"), this::toString);
  }
}
