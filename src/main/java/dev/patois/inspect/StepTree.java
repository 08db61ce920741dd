package dev.patois.inspect;

import dev.patois.source.Wording;
import java.util.List;

/** Draws steps as a tree, one a line. */
final class StepTree {
  private final Palette palette;
  private final StringBuilder out = new StringBuilder();

  private StepTree(Palette palette) {
    this.palette = palette;
  }

  static String text(List<Step> steps, Palette palette) {
    StepTree tree = new StepTree(palette);
    steps.forEach(step -> tree.draw(step, "", ""));
    return tree.out.toString();
  }

  private void draw(Step step, String branch, String indent) {
    out.append(palette.faint(branch)).append(subject(step)).append(ending(step));
    String owner = step.builtin == null ? step.module : "built-in " + step.builtin;
    if (owner != null) {
      out.append("  ").append(palette.module("[" + OneLine.escaped(owner) + "]"));
    }
    out.append('\n');
    for (int i = 0; i < step.steps.size(); i++) {
      boolean isLast = i == step.steps.size() - 1;
      draw(step.steps.get(i), indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
    }
  }

  private String subject(Step step) {
    return switch (step.kind) {
      case EXPRESSION, BUILTIN -> palette.heading(OneLine.escaped(step.label));
      case OPERATOR, CAST -> OneLine.escaped(applied(step.label, step.operands));
      case SKIPPED ->
          palette.faint(OneLine.escaped(step.label) + " is skipped by the short circuit");
      case OMITTED -> palette.faint("… " + Wording.count(step.count, "more step"));
    };
  }

  private static String applied(String action, List<Snapshot> operands) {
    return operands.size() == 1
        ? action + " " + operands.get(0)
        : operands.get(0) + " " + action + " " + operands.get(1);
  }

  private String ending(Step step) {
    if (step.failed) {
      return " → "
          + palette.error(
              step.message == null ? "error" : "error: " + OneLine.escaped(step.message));
    }
    if (step.declined) {
      return " → " + palette.faint("left to the next rule");
    }
    return step.result == null
        ? ""
        : " → " + palette.value(OneLine.escaped(step.result.toString()));
  }
}
