package dev.patois.outcome;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Supplier;

/** Keeps what a script prints, up to a cap, so that endless output cannot fill the memory. */
public final class Capture extends Writer {
  public static final int MOST_CHARACTERS = 8 << 20;

  private final StringBuilder text = new StringBuilder();

  /** The outcome of a run that prints here, or a limit error if it prints too much. */
  public Outcome during(Supplier<Outcome> run) {
    try {
      return run.get();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof Full) {
        return Outcome.stopped("the output is longer than " + MOST_CHARACTERS + " characters");
      }
      throw e;
    }
  }

  public String text() {
    return text.toString();
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    int room = MOST_CHARACTERS - text.length();
    text.append(characters, offset, Math.min(length, room));
    if (length > room) {
      throw new Full();
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private static final class Full extends IOException {
    private static final long serialVersionUID = 1L;
  }
}
