package dev.patois.lsp;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** An input that does some work before it waits, so that what has come in already goes first. */
final class IdleWatch extends FilterInputStream {
  private final Runnable whenIdle;

  IdleWatch(InputStream in, Runnable whenIdle) {
    super(new BufferedInputStream(in));
    this.whenIdle = whenIdle;
  }

  /** A message's header is read a byte at a time, so every message starts here. */
  @Override
  public int read() throws IOException {
    if (available() == 0) {
      whenIdle.run();
    }
    return super.read();
  }
}
