package dev.patois.semantics;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.AND;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.FLOOR_DIVIDE;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.IDENTICAL;
import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.NOT_EQUAL;
import static dev.patois.ast.BinaryOp.OR;
import static dev.patois.ast.BinaryOp.POWER;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.UnaryOp;
import dev.patois.source.Fault;
import dev.patois.value.BooleanValue;
import dev.patois.value.Value;

/** The errors for operands that no rule covers. */
final class NoRule {
  private NoRule() {}

  static Operation<Value, Value> binary(BinaryOp op) {
    return (left, right, context) -> {
      throw Fault.runtime(describe(op, context.typeName(left), context.typeName(right)));
    };
  }

  private static String describe(BinaryOp op, String left, String right) {
    return switch (op) {
      case ADD -> "cannot add " + left + " and " + right;
      case SUBTRACT -> "cannot subtract " + right + " from " + left;
      case MULTIPLY -> "cannot multiply " + left + " by " + right;
      case DIVIDE, FLOOR_DIVIDE -> "cannot divide " + left + " by " + right;
      case REMAINDER -> "cannot take the remainder of " + left + " by " + right;
      case POWER -> "cannot raise " + left + " to the power of " + right;
      case AND, OR -> "cannot apply '" + op.symbol() + "' to " + left + " and " + right;
      case INDEX -> "cannot index " + left + " with " + right;
      case EQUAL, NOT_EQUAL, IDENTICAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
          "cannot compare " + left + " with " + right + " using '" + op.symbol() + "'";
    };
  }

  static Operation<Value, Value> unary(UnaryOp op) {
    return (operand, same, context) -> {
      String action =
          op == UnaryOp.AS_NUMBER ? "increment or decrement" : "apply '" + op.symbol() + "' to";
      throw Fault.runtime("cannot " + action + " " + context.typeName(operand));
    };
  }

  static Value condition(Value value, Value same, Context context) {
    String wanted = context.typeName(BooleanValue.TRUE);
    throw Fault.runtime("a condition must be a " + wanted + ", not " + context.typeName(value));
  }

  static Value write(Value container, Value key, Value element, Context context) {
    throw Fault.runtime(
        "cannot assign to an element of "
            + context.typeName(container)
            + " indexed with "
            + context.typeName(key));
  }

  static Cursor items(Value source, Context context) {
    throw Fault.runtime("cannot loop over " + context.typeName(source));
  }

  static Cursor entries(Value source, Context context) {
    throw Fault.runtime("cannot loop over the keys of " + context.typeName(source));
  }
}
