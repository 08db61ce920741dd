package dev.patois.language.piklib.modules;

import static dev.patois.ast.BinaryOp.ADD;

import dev.patois.language.piklib.types.ArrayMethods;
import dev.patois.language.piklib.types.ArrayObject;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.IntValue;
import dev.patois.value.Value;

public final class IntegerAddAt implements SemanticsModule {
  @Override
  public String summary() {
    return "ADDAT leaves an INTEGER element an INTEGER.";
  }

  @Override
  public void define(Rules rules) {
    Methods.provide(
        rules,
        "ARRAY^ADDAT(index, amount)",
        "Adds to an element. An INTEGER stays one, and any other becomes a DOUBLE.",
        (ArrayObject array, Invocation call) -> array.changeAt(call, IntegerAddAt::sum));
  }

  private static Value sum(Value item, Invocation call) {
    return item instanceof IntValue
        ? call.context().apply(ADD, item, call.like(item, 1))
        : ArrayMethods.combine(item, call, 1, Double::sum);
  }
}
