package dev.patois.semantics.modules.absent;

import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.value.Type.ANY;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.MysteriousValue;

public final class MysteriousProduct implements SemanticsModule {
  @Override
  public String summary() {
    return "A product that no other rule covers is mysterious.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(MULTIPLY, ANY, ANY, (left, right) -> MysteriousValue.MYSTERIOUS);
  }
}
