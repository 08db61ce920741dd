package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.AND;
import static dev.patois.ast.BinaryOp.OR;
import static dev.patois.ast.UnaryOp.NOT;
import static dev.patois.value.Type.BOOLEAN;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;

public final class BooleanLogic implements SemanticsModule {
  @Override
  public String summary() {
    return "&&, ||, ! and == work on booleans.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(AND, BOOLEAN, BOOLEAN, (a, b) -> BooleanValue.of(a.value() && b.value()));
    rules.binary(OR, BOOLEAN, BOOLEAN, (a, b) -> BooleanValue.of(a.value() || b.value()));
    rules.unary(NOT, BOOLEAN, (a, context) -> BooleanValue.of(!a.value()));
    rules.equality(BOOLEAN, BOOLEAN, (a, b, context) -> a == b);
  }
}
