package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.FLOOR_DIVIDE;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.POWER;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.ast.UnaryOp.AS_NUMBER;
import static dev.patois.ast.UnaryOp.NEGATE;
import static dev.patois.value.Type.DOUBLE;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;
import dev.patois.value.DoubleValue;

public final class DoubleArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "Numbers are IEEE 754 doubles. No operation fails: it gives an infinity or NaN.";
  }

  @Override
  public void define(Rules rules) {
    rules.wholeNumbers(DOUBLE, DoubleArithmetic::read);
    rules.fractions(DOUBLE, DoubleArithmetic::read);
    rules.binary(ADD, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(a.value() + b.value()));
    rules.binary(SUBTRACT, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(a.value() - b.value()));
    rules.binary(MULTIPLY, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(a.value() * b.value()));
    rules.binary(DIVIDE, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(a.value() / b.value()));
    rules.binary(
        FLOOR_DIVIDE, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(Math.floor(a.value() / b.value())));
    rules.binary(
        REMAINDER, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(remainder(a.value(), b.value())));
    rules.binary(POWER, DOUBLE, DOUBLE, (a, b) -> new DoubleValue(power(a.value(), b.value())));
    // NaN is in no order, so the four comparisons cannot come from one ordering.
    rules.equality(DOUBLE, DOUBLE, (a, b, context) -> a.value() == b.value());
    rules.binary(LESS, DOUBLE, DOUBLE, (a, b) -> BooleanValue.of(a.value() < b.value()));
    rules.binary(LESS_EQUAL, DOUBLE, DOUBLE, (a, b) -> BooleanValue.of(a.value() <= b.value()));
    rules.binary(GREATER, DOUBLE, DOUBLE, (a, b) -> BooleanValue.of(a.value() > b.value()));
    rules.binary(GREATER_EQUAL, DOUBLE, DOUBLE, (a, b) -> BooleanValue.of(a.value() >= b.value()));
    rules.unary(NEGATE, DOUBLE, (a, context) -> new DoubleValue(-a.value()));
    rules.unary(AS_NUMBER, DOUBLE, (a, context) -> a);
  }

  private static DoubleValue read(String digits) {
    return new DoubleValue(Double.parseDouble(digits));
  }

  /** Java's {@code %}, which is many times faster on longs than on doubles. */
  private static double remainder(double dividend, double divisor) {
    long top = (long) dividend;
    long bottom = (long) divisor;
    boolean bothWhole = (double) top == dividend && (double) bottom == divisor;
    return bothWhole && dividend > 0 && dividend < 0x1p53 && bottom != 0
        ? (double) (top % bottom)
        : dividend % divisor;
  }

  /** C's {@code pow}, which has answers for 1 and -1 where Java's has NaN. */
  private static double power(double base, double exponent) {
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }
}
