package dev.patois.cli.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Buffered standard output, which another thread may flush. A failed write is remembered and thrown
 * again at every later use, so it reaches the command whichever thread met it.
 */
final class Output extends Writer {
  private static final long FLUSH_EVERY_NANOS = 50_000_000;

  private final Writer buffer;
  private @Nullable IOException failure;

  Output(Writer target) {
    buffer = new BufferedWriter(target);
  }

  @Override
  public synchronized void write(char[] characters, int offset, int length) throws IOException {
    throwIfFailed();
    try {
      buffer.write(characters, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  @Override
  public synchronized void flush() throws IOException {
    flushQuietly();
    throwIfFailed();
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  synchronized void flushQuietly() {
    try {
      throwIfFailed();
      buffer.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  void flushRegularly() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(FLUSH_EVERY_NANOS);
      flushQuietly();
    }
  }

  private void throwIfFailed() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}
