package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.FLOOR_DIVIDE;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.NOT_EQUAL;
import static dev.patois.ast.BinaryOp.POWER;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.ast.UnaryOp.AS_NUMBER;
import static dev.patois.ast.UnaryOp.NEGATE;
import static dev.patois.value.Type.DOUBLE;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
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
    define(rules, ADD, Shortcut.onDoubles((a, b) -> a + b));
    define(rules, SUBTRACT, Shortcut.onDoubles((a, b) -> a - b));
    define(rules, MULTIPLY, Shortcut.onDoubles((a, b) -> a * b));
    define(rules, DIVIDE, Shortcut.onDoubles((a, b) -> a / b));
    define(rules, FLOOR_DIVIDE, Shortcut.onDoubles((a, b) -> Math.floor(a / b)));
    define(rules, REMAINDER, Shortcut.onDoubles(DoubleArithmetic::remainder));
    define(rules, POWER, Shortcut.onDoubles(DoubleArithmetic::power));

    define(rules, EQUAL, Shortcut.comparingDoubles((a, b) -> a == b));
    define(rules, NOT_EQUAL, Shortcut.comparingDoubles((a, b) -> a != b));
    define(rules, LESS, Shortcut.comparingDoubles((a, b) -> a < b));
    define(rules, LESS_EQUAL, Shortcut.comparingDoubles((a, b) -> a <= b));
    define(rules, GREATER, Shortcut.comparingDoubles((a, b) -> a > b));
    define(rules, GREATER_EQUAL, Shortcut.comparingDoubles((a, b) -> a >= b));

    rules.unary(NEGATE, DOUBLE, Shortcut.onDoubles((a, same) -> -a));
    rules.unary(AS_NUMBER, DOUBLE, Shortcut.SAME);
  }

  private static void define(Rules rules, BinaryOp op, Shortcut rule) {
    rules.binary(op, DOUBLE, DOUBLE, rule);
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
