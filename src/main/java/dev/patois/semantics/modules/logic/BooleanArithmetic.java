package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.BOOLEAN;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;
import java.util.List;

public final class BooleanArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "On booleans + is AND and * is OR, the rest give the left one, and false is below true.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, BOOLEAN, BOOLEAN, (a, b) -> BooleanValue.of(a.value() && b.value()));
    rules.binary(MULTIPLY, BOOLEAN, BOOLEAN, (a, b) -> BooleanValue.of(a.value() || b.value()));
    for (BinaryOp op : List.of(SUBTRACT, DIVIDE, REMAINDER)) {
      rules.binary(op, BOOLEAN, BOOLEAN, (left, right) -> left);
    }
    rules.ordering(BOOLEAN, BOOLEAN, (a, b, context) -> a.compareTo(b));
  }
}
