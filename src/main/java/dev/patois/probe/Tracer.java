package dev.patois.probe;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.probe.input.Reference;
import dev.patois.semantics.Semantics;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hears of the rules that a run applies, as {@code explain} does. */
final class Tracer implements Semantics.Observer {
  private static final int MOST_RULES = 200;

  /**
   * One rule that gave a result or failed.
   *
   * @param action an operator's symbol, or {@code cast}
   * @param depth how many rules it is inside of
   */
  record Applied(
      String module, String action, List<Value> operands, @Nullable Value result, int depth) {
    boolean isCast() {
      return action.equals("cast");
    }
  }

  private final InProcess watched;
  private final List<Applied> applied = new ArrayList<>();
  private int depth;

  Tracer(Language language) {
    watched = Reference.evaluator(language.observedBy(this));
  }

  /** The rules of one run, in the order in which they ended. */
  List<Applied> trace(Case input) {
    applied.clear();
    watched.replySafely(input);
    return List.copyOf(applied);
  }

  @Override
  public @Nullable Value observe(
      String module, String action, List<Value> operands, Supplier<@Nullable Value> rule) {
    Value result = null;
    boolean hasDeclined = false;
    depth++;
    try {
      result = rule.get();
      hasDeclined = result == null;
      return result;
    } finally {
      depth--;
      if (!hasDeclined && applied.size() < MOST_RULES) {
        applied.add(new Applied(module, action, List.copyOf(operands), result, depth));
      }
    }
  }
}
