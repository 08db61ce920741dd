package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Jumps;
import dev.patois.language.piklib.library.Loops;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Signature;
import dev.patois.value.Value;

public final class ForInstruction implements SemanticsModule {
  @Override
  public String summary() {
    return "@FOR counts in a variable of the script's choosing.";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "@FOR",
            "Runs code for each index, which a variable holds.",
            "name",
            "code",
            "start",
            "length",
            "step"),
        (Jumps.Jumping) ForInstruction::loop);
  }

  private static Value loop(Value[] values, Context context) {
    String key = World.of(context).key(context.text(values[0]));
    return Loops.count(
        values,
        1,
        context,
        (index, code, world) -> {
          PiklibObject counter = world.names().find(key);
          if (counter == null) {
            return Loops.inScope(new Cell(key, index), code, world);
          }
          counter.call("SET", new Value[] {index}, world);
          return world.runs().block(code);
        });
  }
}
