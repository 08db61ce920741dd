package dev.patois.language.piklib.types;

import dev.patois.ast.BinaryOp;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Fault;
import dev.patois.source.LookAlikes;
import dev.patois.source.Wording;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The two operands and the {@code OPERATOR} of a CONDITION or an EXPRESSION.
 *
 * @param op null if the operator is unknown, which is an error only when it is used
 */
record Operands(
    @Nullable Thunk left, String operator, @Nullable BinaryOp op, @Nullable Thunk right) {
  static Operands ofCondition(Declaration object) {
    String operator = object.word("OPERATOR", "EQUAL");
    BinaryOp op =
        switch (operator) {
          case "EQUAL" -> BinaryOp.EQUAL;
          case "NOTEQUAL" -> BinaryOp.NOT_EQUAL;
          case "LESS" -> BinaryOp.LESS;
          case "GREATER" -> BinaryOp.GREATER;
          case "LESSEQUAL" -> BinaryOp.LESS_EQUAL;
          case "GREATEREQUAL" -> BinaryOp.GREATER_EQUAL;
          default -> null;
        };
    return new Operands(object.code("OPERAND1"), operator, op, object.code("OPERAND2"));
  }

  static Operands ofExpression(Declaration object) {
    String operator = object.word("OPERATOR", "ADD");
    BinaryOp op =
        switch (operator) {
          case "ADD" -> BinaryOp.ADD;
          case "SUB" -> BinaryOp.SUBTRACT;
          case "MUL" -> BinaryOp.MULTIPLY;
          case "DIV" -> BinaryOp.DIVIDE;
          case "MOD" -> BinaryOp.REMAINDER;
          default -> null;
        };
    return new Operands(object.code("OPERAND1"), operator, op, object.code("OPERAND2"));
  }

  Value apply(World world) {
    if (op == null) {
      throw unknown(operator);
    }
    return world.apply(op, value(left, world), value(right, world));
  }

  static Fault unknown(String operator) {
    return Fault.runtime("unknown OPERATOR " + Wording.quote(operator) + LookAlikes.hint(operator));
  }

  private static Value value(@Nullable Thunk operand, World world) {
    return operand == null ? StringValue.of("") : world.runs().operand(operand);
  }
}
