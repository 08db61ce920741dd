package dev.patois.cli;

import dev.patois.conformance.Result;
import dev.patois.conformance.Status;
import java.util.function.Consumer;

/** One line that counts the cases of a run, and is redrawn in place. */
final class Progress implements AutoCloseable {
  private final Consumer<String> terminal;
  private final int total;
  private int done;
  private int failed;
  private int shownWidth;

  Progress(Consumer<String> terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  void count(Result result) {
    done++;
    if (result.status() == Status.FAILED) {
      failed++;
    }
  }

  /** The counts only grow, so each line covers the one before it. */
  void show() {
    String line = done + "/" + total + " cases, " + failed + " failed";
    terminal.accept("\r" + line);
    shownWidth = line.length();
  }

  /** Makes way for other output. */
  void erase() {
    if (shownWidth > 0) {
      terminal.accept("\r" + " ".repeat(shownWidth) + "\r");
      shownWidth = 0;
    }
  }

  @Override
  public void close() {
    erase();
  }
}
