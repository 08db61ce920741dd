package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.outcome.Capture;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One running harness, which is asked a line and answers a line. */
final class HarnessProcess {
  /** An answer holds a case's whole output, in which JSON may spend six on one character. */
  private static final int LONGEST_ANSWER = 6 * Capture.MOST_CHARACTERS + (1 << 20);

  private static final long MILLIS_TO_END = 1000;

  private final Workspace workspace = new Workspace();
  private final ProcessTree tree;
  private final BufferedReader answers;
  private final Complaints complaints;

  /** Neither writing nor reading a pipe has a time limit, so another thread does both. */
  private final ExecutorService talker =
      Executors.newSingleThreadExecutor(work -> Drain.daemon(work, "harness"));

  HarnessProcess(List<String> command) throws IOException {
    try {
      tree = workspace.start(command, null);
    } catch (IOException e) {
      workspace.close();
      throw new IOException("the harness could not be started: " + e.getMessage(), e);
    }
    answers = new BufferedReader(new InputStreamReader(tree.root().getInputStream(), UTF_8));
    complaints = new Complaints(tree.root().getErrorStream());
  }

  /** Whether it is alive, and has written nothing that would pass for the next answer. */
  boolean isWaiting() {
    try {
      return tree.root().isAlive() && !answers.ready();
    } catch (IOException closed) {
      return false;
    }
  }

  String ask(String question, Duration patience)
      throws IOException, TimeoutException, InterruptedException {
    String answer;
    try {
      answer =
          talker.submit(() -> exchange(question)).get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
    if (answer == null) {
      Process process = tree.root();
      String event =
          process.waitFor(MILLIS_TO_END, TimeUnit.MILLISECONDS)
              ? "the harness ended with " + Excerpts.status(process.exitValue())
              : "the harness closed its output";
      tree.kill();
      throw new IOException(Excerpts.after(event, complaints.last()));
    }
    complaints.forget();
    return answer;
  }

  private @Nullable String exchange(String question) throws IOException {
    try {
      OutputStream input = tree.root().getOutputStream();
      input.write((question + "\n").getBytes(UTF_8));
      input.flush();
    } catch (IOException ended) {
      // What it wrote, or how it ended, says more than a broken pipe does.
    }
    StringBuilder line = new StringBuilder();
    for (int next = answers.read(); next != '\n'; next = answers.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      if (line.append((char) next).length() > LONGEST_ANSWER) {
        throw new IOException("the answer is longer than " + LONGEST_ANSWER + " characters");
      }
    }
    if (answers.ready()) {
      throw new IOException(
          Excerpts.after("the harness wrote more than one line, starting with", line.toString()));
    }
    return line.toString();
  }

  /** Closes its input, which asks it to end. */
  void dismiss() {
    tree.noteDescendants();
    try {
      tree.root().getOutputStream().close();
    } catch (IOException ended) {
      // It has gone already.
    }
  }

  /** Gives it a moment to end by itself, as one that measures its coverage needs. */
  void awaitEnd() {
    try {
      tree.root().waitFor(MILLIS_TO_END, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  void kill() {
    workspace.close();
    talker.shutdownNow();
  }
}
