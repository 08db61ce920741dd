package dev.patois.probe;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.SuiteWriter;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.rival.Trial;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a probe found. */
public final class Differences {
  /** How the origin of a suite starts if the probe wrote it, and so may write it again. */
  public static final String ORIGIN = "Written by patois probe";

  private final Reference reference;
  private final List<Finding> findings;
  private final long written;
  private final long compared;
  private final boolean hasLooseEnds;
  private final List<String> remarks;

  Differences(
      Reference reference,
      List<Finding> findings,
      long written,
      long compared,
      boolean hasLooseEnds,
      List<String> remarks) {
    this.reference = reference;
    this.findings = findings;
    this.written = written;
    this.compared = compared;
    this.hasLooseEnds = hasLooseEnds;
    this.remarks = remarks;
  }

  /** Whether the sides were compared, and agreed throughout. */
  public boolean isClean() {
    return findings.isEmpty() && !hasLooseEnds && compared > 0;
  }

  /** The table, a note on each of its rows, and a closing line. */
  public String text(String otherSide, boolean isOutside, long seed) {
    StringBuilder text = new StringBuilder();
    if (!findings.isEmpty()) {
      text.append(new FindingTable(reference, otherSide, isOutside).of(findings));
    }
    remarks.forEach(remark -> text.append(remark).append('\n'));
    if (compared == 0) {
      text.append("The other side answered no input, so nothing was compared.\n");
    }
    return text
        + (findings.isEmpty() ? "No difference" : Wording.count(findings.size(), "difference"))
        + " in "
        + Wording.count(compared, "input")
        + " that both sides ran (--seed "
        + seed
        + " --count "
        + written
        + ")\n";
  }

  /** One case for each finding, which expects what the reference does. */
  public String suite(String dialect, String otherSide) {
    List<SuiteWriter.Noted> cases = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Finding finding : findings) {
      String title = finding.cause.module() + ": " + finding.cause.rule();
      String name = title;
      for (int copy = 2; !names.add(name); copy++) {
        name = title + " (" + copy + ")";
      }
      String note =
          otherSide + " gave " + FindingTable.inFull(finding.example.theirs(), finding.example);
      cases.add(new SuiteWriter.Noted(asCase(name, finding.example), note));
    }
    String origin =
        ORIGIN + ". The expected results are those of " + reference.title() + " in Patois.";
    return SuiteWriter.suite(dialect, origin, cases);
  }

  private Case asCase(String name, Trial trial) {
    Case input = trial.input();
    Outcome expected = trial.expected();
    Case plain = reference.speller().asCase(trial.term());
    if (input.isProgram() && !plain.isProgram() && printsFaithfully(plain, trial)) {
      input = plain;
      expected = Reference.expectation(reference.run(plain), false);
    }
    String printed = input == plain ? "" : trial.theirs().outcome().stdout();
    if (!input.isProgram()
        && "".equals(expected.stdout())
        && (printed == null || printed.isEmpty())) {
      expected = Outcome.result(expected.type(), expected.text());
    }
    return new Case(
        name,
        input.dialect(),
        input.source(),
        input.isProgram(),
        input.variables(),
        "",
        List.of(),
        null,
        expected);
  }

  /**
   * Whether {@code conformance --command} would turn an expression into the program that was run.
   */
  private boolean printsFaithfully(Case expression, Trial trial) {
    Outcome bare = reference.run(expression);
    String line = bare.error() == null ? bare.text() + "\n" : "";
    return reference.language().descriptor().print() != null
        && expression.variables().isEmpty()
        && "".equals(bare.stdout())
        && bare.error() == trial.ours().error()
        && line.equals(trial.ours().stdout());
  }
}
