package dev.patois.language.piklib.support;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.NOT_EQUAL;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;

import dev.patois.ast.BinaryOp;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.LookAlikes;
import dev.patois.source.Wording;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two operands and the {@code OPERATOR} of a CONDITION or an EXPRESSION. */
public record Operands(
    @Nullable Thunk left, String operator, Map<String, BinaryOp> known, @Nullable Thunk right) {
  public static final Map<String, BinaryOp> OF_CONDITION =
      Map.of(
          "EQUAL",
          EQUAL,
          "NOTEQUAL",
          NOT_EQUAL,
          "LESS",
          LESS,
          "GREATER",
          GREATER,
          "LESSEQUAL",
          LESS_EQUAL,
          "GREATEREQUAL",
          GREATER_EQUAL);

  public static final Map<String, BinaryOp> OF_EXPRESSION =
      Map.of("ADD", ADD, "SUB", SUBTRACT, "MUL", MULTIPLY, "DIV", DIVIDE, "MOD", REMAINDER);

  public Value apply(Context context) {
    BinaryOp op = known.get(operator);
    if (op == null) {
      throw unknown(operator);
    }
    return context.apply(op, value(left), value(right));
  }

  public static Fault unknown(String operator) {
    return Fault.runtime("unknown OPERATOR " + Wording.quote(operator) + LookAlikes.hint(operator));
  }

  private static Value value(@Nullable Thunk operand) {
    return operand == null ? StringValue.of("") : operand.run();
  }
}
