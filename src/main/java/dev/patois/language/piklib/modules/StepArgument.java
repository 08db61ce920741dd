package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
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
        "BEHAVIOUR^RUNLOOPED(start, length, step?, extras...)",
        "Runs the code for each index, which is $1. The step is $2, and the extras follow.",
        (Behaviour behaviour, Invocation call) -> behaviour.runLooped(call, call.from(2)));
  }
}
