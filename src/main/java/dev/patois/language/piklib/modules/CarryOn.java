package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.world.Mistakes;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class CarryOn implements SemanticsModule {
  @Override
  public String summary() {
    return "A statement that fails gives a warning, and code with a syntax error does nothing.";
  }

  @Override
  public void define(Rules rules) {
    rules.provides(Mistakes.CARRIES_ON);
  }
}
