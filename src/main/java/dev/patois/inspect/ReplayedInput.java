package dev.patois.inspect;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Gives several runs the same input. It is read only as far as some run asks, so a program that
 * reads nothing does not wait for a terminal, or for the end of a pipe.
 */
final class ReplayedInput {
  private final Reader input;
  private final StringBuilder seen = new StringBuilder();
  private boolean hasEnded;

  ReplayedInput(Reader input) {
    this.input = input;
  }

  BufferedReader fromTheStart() {
    return new BufferedReader(new Replay());
  }

  private final class Replay extends Reader {
    private int next;

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (next == seen.length() && !hasEnded) {
        int count = input.read(into, offset, length);
        hasEnded = count < 0;
        seen.append(into, offset, Math.max(0, count));
      }
      int count = Math.min(length, seen.length() - next);
      seen.getChars(next, next + count, into, offset);
      next += count;
      return count == 0 && hasEnded ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
