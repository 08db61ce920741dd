package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.STRING;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import java.util.List;

public final class InertStrings implements SemanticsModule {
  @Override
  public String summary() {
    return "Subtracting from a string, multiplying it or dividing it leaves it as it is.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : List.of(SUBTRACT, MULTIPLY, DIVIDE, REMAINDER)) {
      rules.binary(op, STRING, STRING, (left, right) -> left.copy());
    }
  }
}
