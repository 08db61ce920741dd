package dev.patois.conformance.external;

import dev.patois.conformance.Implementation;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Catalog;
import dev.patois.outcome.Outcome;
import dev.patois.source.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Someone else's implementation, run as one process a case. */
public final class External implements Implementation {
  private static final long POLL_MILLIS = 50;
  private static final int LONGEST_EXCERPT = 1000;

  /** By convention, the exit statuses of a launcher that could not start its program. */
  private static final List<Integer> NOT_STARTED = List.of(126, 127);

  private final CommandTemplate command;
  private final Duration timeout;
  private final OutsideView view;

  public External(CommandTemplate command, Catalog catalog, Duration timeout) {
    this.command = command;
    this.timeout = timeout;
    this.view = new OutsideView(catalog, timeout);
  }

  @Override
  public Optional<String> reasonToSkip(Case testCase) {
    return Optional.ofNullable(view.obstacle(testCase));
  }

  @Override
  public Outcome run(Case testCase) {
    try (Workspace workspace = new Workspace()) {
      Path file = workspace.write(view.fileName(testCase), view.program(testCase));
      return watch(workspace.start(command.fill(file, testCase), testCase.stdin()), testCase);
    } catch (IOException e) {
      return Outcome.breakdown("the command could not be run: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.breakdown("the run was interrupted");
    }
  }

  private Outcome watch(ProcessTree tree, Case testCase) throws InterruptedException {
    Process process = tree.root();
    Drain out = new Drain(process.getInputStream());
    Drain err = new Drain(process.getErrorStream());
    long start = System.nanoTime();
    boolean isLate = false;
    while (!isLate
        && !out.overflowed()
        && !err.overflowed()
        && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      tree.noteDescendants();
      isLate = System.nanoTime() - start > timeout.toNanos();
    }
    tree.kill();
    String printed = out.text();
    String complaint = err.text();
    if (out.overflowed() || err.overflowed()) {
      return stopped("the output is longer than " + Drain.MOST_BYTES + " bytes", printed);
    }
    if (isLate) {
      BigDecimal seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros();
      return stopped("the command did not end within " + seconds.toPlainString() + " s", printed);
    }
    return process.exitValue() == 0
        ? OutsideView.success(testCase, printed)
        : failure(testCase, process.exitValue(), complaint).withStdout(printed);
  }

  /** Results are kept for the reports, so a flood in every case must not be kept whole. */
  private static Outcome stopped(String reason, String printed) {
    return Outcome.stopped(reason).withStdout(excerpt(printed));
  }

  /** An exit status does not tell the kind of error, so it stands for whichever is expected. */
  private static Outcome failure(Case testCase, int status, String complaint) {
    String message =
        "exit status " + status + (complaint.isBlank() ? "" : ": " + excerpt(complaint.strip()));
    if (NOT_STARTED.contains(status)) {
      return Outcome.breakdown(message);
    }
    Kind kind = Objects.requireNonNullElse(testCase.expected().error(), Kind.RUNTIME);
    return new Outcome(null, null, null, kind, null, null, message);
  }

  private static String excerpt(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_EXCERPT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXCERPT)) + "...";
  }
}
