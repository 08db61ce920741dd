package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.FLOOR_DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.POWER;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.ast.UnaryOp.AS_NUMBER;
import static dev.patois.ast.UnaryOp.NEGATE;
import static dev.patois.value.Type.INT;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.ZeroDivisor;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.IntValue;

public final class Int32Arithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "Whole numbers have 32 bits and wrap around. Division truncates, and fails on zero.";
  }

  @Override
  public void define(Rules rules) {
    rules.wholeNumbers(INT, Int32Arithmetic::read);
    rules.binary(ADD, INT, INT, (a, b) -> new IntValue(a.value() + b.value()));
    rules.binary(SUBTRACT, INT, INT, (a, b) -> new IntValue(a.value() - b.value()));
    rules.binary(MULTIPLY, INT, INT, (a, b) -> new IntValue(a.value() * b.value()));
    rules.binary(DIVIDE, INT, INT, (a, b) -> new IntValue(a.value() / divisor(b)));
    rules.binary(
        FLOOR_DIVIDE, INT, INT, (a, b) -> new IntValue(Math.floorDiv(a.value(), divisor(b))));
    rules.binary(REMAINDER, INT, INT, (a, b) -> new IntValue(a.value() % divisor(b)));
    rules.binary(POWER, INT, INT, Int32Arithmetic::power);
    rules.equality(INT, INT, (a, b, context) -> a.value() == b.value());
    rules.ordering(INT, INT, (a, b, context) -> Integer.compare(a.value(), b.value()));
    rules.unary(NEGATE, INT, (a, context) -> new IntValue(-a.value()));
    rules.unary(AS_NUMBER, INT, (a, context) -> a);
  }

  private static IntValue read(String digits) {
    try {
      return new IntValue(Integer.parseInt(digits));
    } catch (NumberFormatException tooLarge) {
      throw Fault.runtime(
          Wording.quote(digits) + " is outside the 32-bit range, -2147483648 to 2147483647");
    }
  }

  private static int divisor(IntValue divisor) {
    if (divisor.isZero()) {
      throw ZeroDivisor.fault();
    }
    return divisor.value();
  }

  /** A negative power is a division, so it truncates as that does. */
  private static IntValue power(IntValue base, IntValue exponent) {
    if (exponent.value() < 0) {
      return new IntValue((int) Math.pow(divisor(base), exponent.value()));
    }
    int result = 1;
    int square = base.value();
    for (int bits = exponent.value(); bits != 0; bits >>= 1) {
      result *= (bits & 1) == 0 ? 1 : square;
      square *= square;
    }
    return new IntValue(result);
  }
}
