package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Operands;
import dev.patois.value.Budget;
import dev.patois.value.Value;

/** An EXPRESSION: a name for one operation, which is worked out afresh at every use. */
final class ExpressionObject extends PiklibObject {
  private static final Methods<ExpressionObject> METHODS = new Methods<>("EXPRESSION");

  private final Operands operands;

  ExpressionObject(String name, Operands operands) {
    super(name);
    this.operands = operands;
  }

  @Override
  Value call(Invocation call) {
    return METHODS.call(this, call);
  }

  @Override
  Value value(World world) {
    return world.runs.nested(name, () -> operands.apply(world.machine));
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    return new ExpressionObject(newName, operands);
  }
}
