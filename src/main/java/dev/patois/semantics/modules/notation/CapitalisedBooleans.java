package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.BOOLEAN;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class CapitalisedBooleans implements SemanticsModule {
  @Override
  public String summary() {
    return "Booleans are written True and False.";
  }

  @Override
  public void define(Rules rules) {
    rules.text(BOOLEAN, (value, context) -> value.value() ? "True" : "False");
  }
}
