package dev.patois.semantics.modules.absent;

import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.NULL;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Operators;

public final class NullAsText implements SemanticsModule {
  @Override
  public String summary() {
    return "In arithmetic and comparisons, no value acts as the string that is its text.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : Operators.NUMERIC) {
      rules.binary(op, NULL, ANY, (a, b, context) -> context.apply(op, context.string(a), b));
      rules.binary(op, ANY, NULL, (a, b, context) -> context.apply(op, a, context.string(b)));
    }
  }
}
