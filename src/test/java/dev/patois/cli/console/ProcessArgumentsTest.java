package dev.patois.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.InputException;
import org.junit.jupiter.api.Test;

class ProcessArgumentsTest {
  private static final String[] DAMAGED = {
    "eval", new String("żółw".getBytes(UTF_8), US_ASCII), ""
  };

  private static String refusal(byte[] commandLine) {
    return assertThrows(
            InputException.class, () -> ProcessArguments.restored(DAMAGED, () -> commandLine))
        .getMessage();
  }

  @Test
  void lettersThatTheLocaleLostAreReadAgain() {
    byte[] commandLine = "java\0-jar\0patois.jar\0eval\0żółw\0\0".getBytes(UTF_8);
    assertArrayEquals(
        new String[] {"eval", "żółw", ""}, ProcessArguments.restored(DAMAGED, () -> commandLine));
  }

  @Test
  void withoutItsBytesADamagedArgumentIsRefused() {
    assertTrue(refusal(new byte[0]).endsWith("LC_ALL=C.UTF-8"));
    assertTrue(refusal("java\0@arguments\0".getBytes(UTF_8)).endsWith("LC_ALL=C.UTF-8"));
  }

  @Test
  void bytesThatAreNotUtf8AreRefused() {
    assertTrue(refusal("java\0eval\0ów\0\0".getBytes(ISO_8859_1)).endsWith("is not valid UTF-8"));
  }
}
