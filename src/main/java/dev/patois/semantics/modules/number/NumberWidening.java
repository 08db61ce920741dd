package dev.patois.semantics.modules.number;

import static dev.patois.value.Type.DECIMAL;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Operators;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue;

public final class NumberWidening implements SemanticsModule {
  @Override
  public String summary() {
    return "Where two kinds of number meet, both become the wider: int, then decimal, then double.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : Operators.NUMERIC) {
      rules.binary(op, INT, DOUBLE, (a, b, context) -> context.apply(op, asDouble(a), b));
      rules.binary(op, DOUBLE, INT, (a, b, context) -> context.apply(op, a, asDouble(b)));
      rules.binary(op, DECIMAL, DOUBLE, (a, b, context) -> context.apply(op, asDouble(a), b));
      rules.binary(op, DOUBLE, DECIMAL, (a, b, context) -> context.apply(op, a, asDouble(b)));
      rules.binary(op, INT, DECIMAL, (a, b, context) -> context.apply(op, DecimalValue.of(a), b));
      rules.binary(op, DECIMAL, INT, (a, b, context) -> context.apply(op, a, DecimalValue.of(b)));
    }
  }

  private static DoubleValue asDouble(NumberValue number) {
    return new DoubleValue(number.toDouble());
  }
}
