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
import static dev.patois.value.Type.DECIMAL;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.ZeroDivisor;
import dev.patois.source.Fault;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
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
    rules.binary(ADD, DECIMAL, DECIMAL, DecimalValue::add);
    rules.binary(SUBTRACT, DECIMAL, DECIMAL, DecimalValue::subtract);
    rules.binary(MULTIPLY, DECIMAL, DECIMAL, DecimalValue::multiply);
    rules.binary(DIVIDE, DECIMAL, DECIMAL, DecimalValue::divide);
    rules.binary(FLOOR_DIVIDE, DECIMAL, DECIMAL, (a, b) -> a.divide(b).floor());
    rules.binary(REMAINDER, DECIMAL, DECIMAL, DecimalArithmetic::remainder);
    rules.binary(POWER, DECIMAL, DECIMAL, DecimalArithmetic::power);
    rules.equality(DECIMAL, DECIMAL, (a, b, context) -> a.equals(b));
    rules.ordering(DECIMAL, DECIMAL, (a, b, context) -> a.compareTo(b));
    rules.unary(NEGATE, DECIMAL, (a, context) -> a.negate());
    rules.unary(AS_NUMBER, DECIMAL, (a, context) -> a);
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
