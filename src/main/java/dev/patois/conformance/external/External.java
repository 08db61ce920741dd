package dev.patois.conformance.external;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Implementation;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Catalog;
import dev.patois.outcome.Outcome;
import java.time.Duration;
import java.util.Objects;

/** Someone else's implementation, run as one process a case. */
public final class External implements Implementation {
  private final Launcher launcher;
  private final Catalog catalog;
  private final Duration timeout;
  private final OutsideView view;

  public External(Launcher launcher, Catalog catalog, Duration timeout) {
    this.launcher = launcher;
    this.catalog = catalog;
    this.timeout = timeout;
    this.view = new OutsideView(catalog::language, timeout);
  }

  @Override
  public Reply reply(Case testCase) {
    OutsideView.Plan plan = view.plan(testCase);
    Case program = plan.program();
    if (program == null) {
      return Reply.skipped(plan.obstacle());
    }
    Reply reply = launcher.run(program, catalog.descriptor(testCase.dialect()), timeout);
    Outcome outcome = reply.outcome();
    String printed = Objects.requireNonNullElse(outcome.stdout(), "");
    if (reply.defect() == Defect.TIMED_OUT) {
      outcome = outcome.withStdout(Excerpts.of(printed));
    } else if (outcome.message() == null) {
      outcome = OutsideView.success(testCase, printed);
    }
    return new Reply(outcome, reply.defect(), OutsideView.unseen(testCase));
  }
}
