package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Loops;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class LoopOneBreak implements SemanticsModule {
  @Override
  public String summary() {
    return "@ONEBREAK in a loop's inline code ends only that loop.";
  }

  @Override
  public void define(Rules rules) {
    rules.provides(Loops.ONE_BREAK_ENDS_LOOP);
  }
}
