package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Behaviour;
import dev.patois.language.piklib.library.Methods;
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
