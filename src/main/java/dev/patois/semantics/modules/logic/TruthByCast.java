package dev.patois.semantics.modules.logic;

import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class TruthByCast implements SemanticsModule {
  @Override
  public String summary() {
    return "A condition of any type is cast to a boolean.";
  }

  @Override
  public void define(Rules rules) {
    rules.truth(ANY, (value, context) -> context.cast(value, BOOLEAN));
  }
}
