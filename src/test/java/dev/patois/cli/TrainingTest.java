package dev.patois.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  /** The launcher hides the training's errors, so a broken sample would only slow things down. */
  @Test
  void everySampleRunsToItsEnd(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream complaints = new ByteArrayOutputStream();
    Training.rehearse(folder, complaints);
    assertEquals("", complaints.toString(UTF_8));
  }
}
