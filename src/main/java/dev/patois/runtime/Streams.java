package dev.patois.runtime;

import dev.patois.value.Budget;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Reads and writes a run's streams, any of which may be absent. */
final class Streams {
  private Streams() {}

  static void write(@Nullable Writer writer, CharSequence text) {
    try {
      if (writer != null) {
        writer.append(text);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static void flush(@Nullable Writer writer) {
    try {
      if (writer != null) {
        writer.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static @Nullable String readLine(@Nullable BufferedReader reader, Budget budget) {
    try {
      String line = reader == null ? null : reader.readLine();
      budget.reserve(line == null ? 0 : line.length());
      return line;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
