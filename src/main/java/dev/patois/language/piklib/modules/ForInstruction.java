package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Instructions;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.Value;

public final class ForInstruction implements SemanticsModule {
  @Override
  public String summary() {
    return "@FOR counts in a variable of the script's choosing.";
  }

  @Override
  public void define(Rules rules) {
    Instructions.action(
        rules,
        "@FOR",
        5,
        call -> {
          String name = call.world().key(call.text(0));
          Instructions.loop(
              call,
              1,
              index -> {
                if (call.world().find(name) == null) {
                  Instructions.withLocal(name, index, call, 1);
                } else {
                  call.world().call(name, "SET", new Value[] {call.context().number(index)});
                  ((Thunk) call.any(1)).run();
                }
              });
        });
  }
}
