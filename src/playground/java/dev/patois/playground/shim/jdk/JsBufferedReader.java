package dev.patois.playground.shim.jdk;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.io.BufferedReader}, whose marks TeaVM loses. In a browser all input is
 * there from the start, so this reads it at once.
 */
public class JsBufferedReader extends Reader {
  private final StringBuilder text = new StringBuilder();
  private int next;
  private int mark;

  public JsBufferedReader(Reader in) {
    char[] chunk = new char[1024];
    try {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        text.append(chunk, 0, count);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (next == text.length()) {
      return -1;
    }
    int count = Math.min(length, text.length() - next);
    text.getChars(next, next + count, into, offset);
    next += count;
    return count;
  }

  public @Nullable String readLine() {
    int start = next;
    while (next < text.length()) {
      char character = text.charAt(next++);
      if (character == '\n' || character == '\r') {
        String line = text.substring(start, next - 1);
        next += character == '\r' && next < text.length() && text.charAt(next) == '\n' ? 1 : 0;
        return line;
      }
    }
    return start == next ? null : text.substring(start, next);
  }

  @Override
  public void mark(int readAheadLimit) {
    mark = next;
  }

  @Override
  public void reset() {
    next = mark;
  }

  @Override
  public void close() {}
}
