package dev.patois.inspect;

import dev.patois.ast.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that the evaluator did, with the steps that it took to do it. */
public final class Step {
  /** What a step stands for. */
  enum Kind {
    /** A piece of the source. */
    EXPRESSION,
    BUILTIN,
    OPERATOR,
    CAST,
    /** An operand that a short circuit never ran. */
    SKIPPED,
    /** Stands in for steps that ran, but that there is no room for. */
    OMITTED
  }

  final Kind kind;

  /** The source text, or the operator's symbol. */
  final String label;

  final List<Step> steps = new ArrayList<>();
  List<Snapshot> operands = List.of();
  @Nullable String module;
  @Nullable String builtin;
  @Nullable Snapshot result;

  /** Whether a rule left its operands to the next one. */
  boolean declined;

  /** Whether an error came out of this step. Only the step that raised it has the message. */
  boolean failed;

  @Nullable String message;

  /** How many steps an {@link Kind#OMITTED} one stands for. */
  long count;

  Step(Kind kind, String label) {
    this.kind = kind;
    this.label = label;
  }

  /** A step that is labelled with the start of a node's source. */
  static Step of(Kind kind, Node node) {
    String text = node.span().text().strip();
    return new Step(kind, OneLine.cut(text.replaceAll("\\s*\\R\\s*", " ")));
  }

  /** The stand-in that counts the steps left out at the end of this one. */
  Step omission() {
    if (steps.isEmpty() || steps.get(steps.size() - 1).kind != Kind.OMITTED) {
      steps.add(new Step(Kind.OMITTED, ""));
    }
    return steps.get(steps.size() - 1);
  }
}
