package dev.patois.probe;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.rival.Trial;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the module behind a difference by adding or removing one at a time. */
final class ModuleSwaps {
  /** One side with one module more or less. */
  private record Swap(String module, boolean changesOurs, InProcess evaluator) {}

  private final Language ours;
  private final List<Swap> swaps = new ArrayList<>();
  private final Map<String, InProcess> removals = new HashMap<>();
  private final Map<SemanticsModule, Set<String>> builtins = new HashMap<>();

  ModuleSwaps(Language ours, @Nullable Language theirs) {
    this.ours = ours;
    if (theirs != null) {
      addSwaps(theirs, ours, false);
      addSwaps(ours, theirs, true);
    }
  }

  private void addSwaps(Language owner, Language other, boolean isOurs) {
    for (String module : owner.descriptor().modules()) {
      if (!other.descriptor().modules().contains(module)) {
        swaps.add(new Swap(module, isOurs, Reference.evaluator(owner.without(List.of(module)))));
        swaps.add(new Swap(module, !isOurs, Reference.evaluator(other.with(List.of(module)))));
      }
    }
  }

  /**
   * The modules, of those that only one dialect has, that each turn one result into the other. If
   * that takes several together, those that change anything.
   */
  List<String> deciding(Trial trial) {
    List<String> deciding = new ArrayList<>();
    List<String> changing = new ArrayList<>();
    for (Swap swap : swaps) {
      Outcome outcome = run(swap.evaluator, trial.input());
      if (outcome.equals(swap.changesOurs ? trial.actual() : trial.expected())) {
        deciding.add(swap.module);
      } else if (!outcome.equals(swap.changesOurs ? trial.expected() : trial.actual())) {
        changing.add(swap.module);
      }
    }
    return deciding.isEmpty() ? changing : deciding;
  }

  /** The first of our modules without which our result would be another. */
  @Nullable String needed(Trial trial) {
    for (String module : ours.descriptor().modules()) {
      InProcess without =
          removals.computeIfAbsent(
              module, name -> Reference.evaluator(ours.without(List.of(name))));
      if (!run(without, trial.input()).equals(trial.expected())) {
        return module;
      }
    }
    return null;
  }

  /** Whether a module defines the built-in that a template is about. */
  boolean defines(SemanticsModule module, String topic) {
    return builtins
        .computeIfAbsent(module, key -> Semantics.of(List.of(key), null).builtinNames())
        .contains(topic);
  }

  private static Outcome run(InProcess evaluator, Case input) {
    return Reference.expectation(evaluator.replySafely(input).outcome(), input.isProgram());
  }
}
