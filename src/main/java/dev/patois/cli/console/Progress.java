package dev.patois.cli.console;

import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import java.util.function.Consumer;

/** One line that counts the cases of a run, and is redrawn in place. */
public final class Progress implements AutoCloseable {
  private final Consumer<String> terminal;
  private final int total;
  private int done;
  private int failed;
  private int shownWidth;

  public Progress(Consumer<String> terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  public void count(Verdict result) {
    done++;
    if (result.status() == Status.FAILED) {
      failed++;
    }
  }

  /** The counts only grow, so each line covers the one before it. */
  public void show() {
    String line = done + "/" + total + " cases, " + failed + " failed";
    terminal.accept("\r" + line);
    shownWidth = line.length();
  }

  /** Makes way for other output. */
  public void erase() {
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
