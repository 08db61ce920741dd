package dev.patois.conformance.external;

import dev.patois.conformance.Implementation;
import dev.patois.conformance.Protocol;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import dev.patois.source.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;

/** Someone else's implementation, as long-lived processes that each take one case at a time. */
public final class Harness implements Implementation {
  private final List<String> command;
  private final Conventions conventions;
  private final Duration timeout;

  /** A thread starts a process only if none is idle, so there is at most one for each job. */
  private final Queue<HarnessProcess> idle = new ConcurrentLinkedQueue<>();

  public Harness(String command, Conventions conventions, Duration timeout) {
    this.command = CommandTemplate.runnable(command);
    this.conventions = conventions;
    this.timeout = timeout;
  }

  @Override
  public Reply reply(Case testCase) {
    return reply(testCase, timeout);
  }

  /** A process that does anything but answer is ended, and the next case gets a new one. */
  public Reply reply(Case testCase, Duration patience) {
    HarnessProcess process = null;
    try {
      process = take();
      Reply reply = understand(process.ask(Protocol.question(testCase), patience), testCase);
      idle.add(process);
      process = null;
      return reply;
    } catch (TimeoutException late) {
      String reason = "the harness did not answer within " + Excerpts.seconds(patience);
      return Reply.timedOut(Outcome.breakdown(reason));
    } catch (IOException broken) {
      return Reply.crashed(String.valueOf(broken.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.crashed("the run was interrupted");
    } finally {
      if (process != null) {
        process.kill();
      }
    }
  }

  private HarnessProcess take() throws IOException {
    HarnessProcess process = idle.poll();
    if (process != null && !process.isWaiting()) {
      process.kill();
      process = null;
    }
    return process == null ? new HarnessProcess(command) : process;
  }

  private Reply understand(String answer, Case testCase) throws IOException {
    Reply reply;
    try {
      reply = Protocol.reply(answer);
    } catch (InputException unreadable) {
      throw new IOException(
          "the harness wrote something that is no answer ("
              + unreadable.getMessage()
              + "): "
              + Excerpts.of(answer));
    }
    Outcome outcome = reply.outcome();
    if (!reply.isSkipped() && conventions.showsCrash(outcome.message())) {
      return Reply.crashed("the message matches the crash pattern: " + outcome.message());
    }
    String printed = outcome.stdout();
    return printed == null
        ? reply
        : reply.withOutcome(
            outcome.withStdout(conventions.plain(printed, testCase.expected().stdout())));
  }

  @Override
  public void close() {
    idle.forEach(HarnessProcess::dismiss);
    for (HarnessProcess process = idle.poll(); process != null; process = idle.poll()) {
      process.awaitEnd();
    }
  }
}
