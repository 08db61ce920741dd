package dev.patois.library.piklib;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class StepArgument implements SemanticsModule {
  @Override
  public String summary() {
    return "RUNLOOPED passes its step as $2, so its extra arguments start at $3.";
  }

  @Override
  public void define(Rules rules) {
    Methods.provide(
        rules,
        Behaviour.class,
        "BEHAVIOUR^RUNLOOPED",
        2,
        (behaviour, call) -> behaviour.runLooped(call, call.texts(2)));
  }
}
