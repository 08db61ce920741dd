package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads one output of a process, up to a cap, so that it neither blocks nor fills the memory. */
final class Drain {
  static final int MOST_BYTES = 8 << 20;

  /** Only a process that escaped being killed can hold the pipe open for this long. */
  private static final long PATIENCE_MILLIS = 5_000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Thread reader;

  Drain(InputStream stream) {
    reader = daemon(() -> read(stream), "drain");
    reader.start();
  }

  /** A thread that may be stuck on a pipe, and so must not keep Patois from ending. */
  static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  boolean overflowed() {
    return bytes.size() > MOST_BYTES;
  }

  /** All that was written. Ask once the writers have ended. */
  String text() throws InterruptedException {
    reader.join(PATIENCE_MILLIS);
    return bytes.toString(UTF_8);
  }

  private void read(InputStream stream) {
    byte[] buffer = new byte[8192];
    try (stream) {
      int count;
      while (!overflowed() && (count = stream.read(buffer)) >= 0) {
        bytes.write(buffer, 0, count);
      }
    } catch (IOException closed) {
      // The pipe went with its process, and what came before is kept.
    }
  }
}
