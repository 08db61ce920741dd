package dev.patois.runtime.host;

import dev.patois.source.BoundedLines;
import dev.patois.value.Budget;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Reads and writes a run's streams, any of which may be absent. */
public final class Streams {
  /** What a piece of a line costs, so that the clock is looked at while a long one arrives. */
  private static final int READING_WORK = 256;

  private Streams() {}

  public static void write(@Nullable Writer writer, CharSequence text) {
    try {
      if (writer != null) {
        writer.append(text);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static void flush(@Nullable Writer writer) {
    try {
      if (writer != null) {
        writer.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static @Nullable String readLine(@Nullable BufferedReader reader, Budget budget) {
    try {
      return reader == null
          ? null
          : BoundedLines.read(
              reader,
              length -> {
                budget.reserve(length);
                budget.spend(READING_WORK);
              });
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
