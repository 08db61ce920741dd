package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;

public final class MixedBooleanArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "A boolean plus a string is false. Plus a number, or times a string, it stays.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, BOOLEAN, STRING, (left, right) -> BooleanValue.FALSE);
    rules.binary(ADD, BOOLEAN, NUMBER, (left, right) -> left);
    rules.binary(MULTIPLY, BOOLEAN, STRING, (left, right) -> left);
  }
}
