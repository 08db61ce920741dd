package dev.patois.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Reads lines that may never end, where {@link BufferedReader#readLine} would fill the heap. */
public final class BoundedLines {
  private static final int CHUNK = 256;

  private BoundedLines() {}

  /**
   * The next line, or null at the end.
   *
   * @param check is told the line's length as it grows, and throws to refuse it
   */
  public static @Nullable String read(BufferedReader reader, IntConsumer check) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] chunk = new char[CHUNK];
    while (true) {
      // The reader may also pass over the second half of an earlier CRLF.
      reader.mark(CHUNK + 2);
      int count = reader.read(chunk);
      if (count < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (holdsLineBreak(chunk, count)) {
        reader.reset();
        check.accept(line.append(reader.readLine()).length());
        return line.toString();
      }
      check.accept(line.append(chunk, 0, count).length());
    }
  }

  private static boolean holdsLineBreak(char[] chunk, int count) {
    for (int i = 0; i < count; i++) {
      if (chunk[i] == '\n' || chunk[i] == '\r') {
        return true;
      }
    }
    return false;
  }
}
