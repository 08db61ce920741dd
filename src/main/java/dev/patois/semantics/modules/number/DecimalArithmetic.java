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
import static dev.patois.value.Type.DECIMAL;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.modules.support.ZeroDivisor;
import dev.patois.source.Fault;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.storage.PackedDecimals;
import java.math.MathContext;

public final class DecimalArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "Numbers are 96-bit decimals. Overflow and division by zero are errors.";
  }

  @Override
  public void define(Rules rules) {
    rules.wholeNumbers(DECIMAL, DecimalArithmetic::read);
    rules.fractions(DECIMAL, DecimalArithmetic::read);
    define(rules, ADD, Shortcut.onDecimals(PackedDecimals::add, DecimalValue::add));
    define(rules, SUBTRACT, Shortcut.onDecimals(PackedDecimals::subtract, DecimalValue::subtract));
    define(rules, MULTIPLY, Shortcut.onDecimals(PackedDecimals::multiply, DecimalValue::multiply));
    define(rules, DIVIDE, Shortcut.onDecimals(PackedDecimals::divide, DecimalValue::divide));
    rules.binary(FLOOR_DIVIDE, DECIMAL, DECIMAL, (a, b) -> a.divide(b).floor());
    rules.binary(REMAINDER, DECIMAL, DECIMAL, DecimalArithmetic::remainder);
    rules.binary(POWER, DECIMAL, DECIMAL, DecimalArithmetic::power);
    define(rules, EQUAL, Shortcut.matchingDecimals(true));
    define(rules, NOT_EQUAL, Shortcut.matchingDecimals(false));
    define(rules, LESS, Shortcut.comparingDecimals(order -> order < 0));
    define(rules, LESS_EQUAL, Shortcut.comparingDecimals(order -> order <= 0));
    define(rules, GREATER, Shortcut.comparingDecimals(order -> order > 0));
    define(rules, GREATER_EQUAL, Shortcut.comparingDecimals(order -> order >= 0));

    rules.unary(NEGATE, DECIMAL, (a, context) -> a.negate());
    rules.unary(AS_NUMBER, DECIMAL, Shortcut.SAME);
  }

  private static void define(Rules rules, BinaryOp op, Shortcut rule) {
    rules.binary(op, DECIMAL, DECIMAL, rule);
  }

  private static DecimalValue read(String digits) {
    try {
      return DecimalValue.parse(digits);
    } catch (Fault tooLarge) {
      throw Fault.syntax(String.valueOf(tooLarge.getMessage()));
    }
  }

  private static DecimalValue remainder(DecimalValue dividend, DecimalValue divisor) {
    if (divisor.isZero()) {
      throw ZeroDivisor.fault();
    }
    return DecimalValue.fit(dividend.toBigDecimal().remainder(divisor.toBigDecimal()));
  }

  /** A whole power is computed in decimal, and any other by way of doubles. */
  private static DecimalValue power(DecimalValue base, DecimalValue exponent) {
    if (base.isZero() && exponent.signum() < 0) {
      throw ZeroDivisor.fault();
    }
    if (exponent.isWhole() && Math.abs(exponent.toLong()) < 1_000_000) {
      return DecimalValue.fit(
          base.toBigDecimal().pow((int) exponent.toLong(), new MathContext(80)));
    }
    return DecimalValue.of(new DoubleValue(Math.pow(base.toDouble(), exponent.toDouble())));
  }
}
