package dev.patois.language.piklib.modules;

import static dev.patois.ast.BinaryOp.ADD;

import dev.patois.language.piklib.library.ArrayMethods;
import dev.patois.language.piklib.library.ArrayObject;
import dev.patois.language.piklib.library.Methods;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.IntValue;

public final class IntegerAddAt implements SemanticsModule {
  @Override
  public String summary() {
    return "ADDAT leaves an INTEGER element an INTEGER.";
  }

  @Override
  public void define(Rules rules) {
    Methods.provide(
        rules,
        ArrayObject.class,
        "ARRAY^ADDAT",
        2,
        (array, call) ->
            array.changeAt(
                call,
                item ->
                    item instanceof IntValue
                        ? call.context().apply(ADD, item, call.like(item, 1))
                        : ArrayMethods.combine(item, call, 1, Double::sum)));
  }
}
