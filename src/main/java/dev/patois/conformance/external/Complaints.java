package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** The end of what a long-lived process writes to standard error, however much that is. */
final class Complaints {
  private static final long PATIENCE_MILLIS = 1000;

  private final StringBuilder kept = new StringBuilder();
  private final Thread reader;

  Complaints(InputStream stream) {
    reader = Drain.daemon(() -> read(stream), "complaints");
    reader.start();
  }

  synchronized void forget() {
    kept.setLength(0);
  }

  /** Ask once the process has ended. */
  String last() throws InterruptedException {
    reader.join(PATIENCE_MILLIS);
    synchronized (this) {
      return kept.toString();
    }
  }

  private void read(InputStream stream) {
    char[] buffer = new char[8192];
    try (InputStreamReader text = new InputStreamReader(stream, UTF_8)) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        keep(buffer, count);
      }
    } catch (IOException closed) {
      // The pipe went with its process, and what came before is kept.
    }
  }

  private synchronized void keep(char[] characters, int count) {
    kept.append(characters, 0, count);
    kept.delete(0, Math.max(0, kept.length() - Excerpts.LONGEST));
  }
}
