package dev.patois.semantics.modules.cast;

import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.CHAR;
import static dev.patois.value.Type.DECIMAL;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.STRING;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Operators;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;

public final class LeftOperandCast implements SemanticsModule {
  private static final List<Type<?>> TARGETS = List.of(INT, DOUBLE, DECIMAL, STRING, BOOLEAN);
  private static final List<Type<?>> SOURCES =
      List.of(INT, DOUBLE, DECIMAL, STRING, BOOLEAN, CHAR, NULL);

  @Override
  public String summary() {
    return "The right operand is cast to the left operand's type, and the operator is applied again.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : Operators.NUMERIC) {
      Operation<Value, Value> castThenApply =
          (left, right, context) -> context.apply(op, left, context.cast(right, left.type()));
      for (Type<?> left : TARGETS) {
        for (Type<?> right : SOURCES) {
          if (left != right) {
            rules.binary(op, left, right, castThenApply);
          }
        }
      }
    }
    Casts.define(rules);
  }
}
