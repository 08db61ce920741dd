package dev.patois.conformance.external;

import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Descriptor;
import dev.patois.outcome.Outcome;
import dev.patois.source.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs one program in one process, and tells a rejection from a crash. */
public final class Launcher {
  private static final long POLL_MILLIS = 50;

  /**
   * A shell is the one parent at hand that can tell a signal from an exit status: it remarks on the
   * first. This keeps its remarks in a file, apart from what the command writes.
   */
  private static final List<String> WITNESS =
      List.of("/bin/sh", "-c", "exec 3>&2 2>\"$0\"; (exec \"$@\" 2>&3 3>&-); exit $?");

  private final CommandTemplate command;
  private final Conventions conventions;

  public Launcher(CommandTemplate command, Conventions conventions) {
    this.command = command;
    this.conventions = conventions;
  }

  /**
   * Runs a case that is a program. An exit status does not tell the kind of error, so it stands for
   * whichever the case expects. The outcome has what was printed, even after a crash.
   */
  public Reply run(Case program, Descriptor dialect, Duration timeout) {
    String extension = dialect.extensions().isEmpty() ? "" : dialect.extensions().get(0);
    try (Workspace workspace = new Workspace()) {
      Path file = workspace.write("case" + extension, program.source());
      List<String> words = new ArrayList<>();
      Path remarks = null;
      if (conventions.mustTellSignalsApart() && CommandTemplate.isProgram(WITNESS.get(0))) {
        remarks = workspace.write("remarks", "");
        words.addAll(WITNESS);
        words.add(remarks.toString());
      }
      words.addAll(command.fill(file, program));
      Path input = workspace.write("stdin", program.stdin());
      return watch(workspace.start(words, input), program.expected(), remarks, timeout);
    } catch (IOException e) {
      return Reply.crashed("the command could not be run: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.crashed("the run was interrupted");
    }
  }

  private Reply watch(ProcessTree tree, Outcome expected, @Nullable Path remarks, Duration timeout)
      throws InterruptedException, IOException {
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
    String printed = conventions.plain(out.text(), expected.stdout());
    String complaint = err.text();
    if (out.overflowed() || err.overflowed()) {
      String reason = "the output is longer than " + Drain.MOST_BYTES + " bytes";
      return Reply.of(Outcome.stopped(reason).withStdout(Excerpts.of(printed)));
    }
    if (isLate) {
      String reason = "the command did not end within " + Excerpts.seconds(timeout);
      return Reply.timedOut(Outcome.stopped(reason).withStdout(printed));
    }
    boolean wasKilled = remarks != null && Files.size(remarks) > 0;
    return Reply.of(
        ending(process.exitValue(), wasKilled, printed, complaint, expected).withStdout(printed));
  }

  private Outcome ending(
      int status, boolean wasKilled, String printed, String complaint, Outcome expected) {
    String message = Excerpts.after(Excerpts.status(status), complaint);
    // Some hosts write their traces to standard output, where a script may write the same words.
    if (conventions.showsCrash(complaint)
        || (conventions.showsCrash(printed) && !conventions.showsCrash(expected.stdout()))) {
      return Outcome.breakdown("the output matches the crash pattern; " + message);
    }
    if (status == 0) {
      return Outcome.NOTHING;
    }
    if (wasKilled || !conventions.rejects(status)) {
      return Outcome.breakdown(message);
    }
    Kind kind = Objects.requireNonNullElse(expected.error(), Kind.RUNTIME);
    return new Outcome(null, null, null, kind, null, null, message);
  }
}
