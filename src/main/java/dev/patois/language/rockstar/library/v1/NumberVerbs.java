package dev.patois.language.rockstar.library.v1;

import dev.patois.ast.BinaryOp;
import dev.patois.language.rockstar.modules.Coercions;
import dev.patois.language.rockstar.modules.NumberSpellings;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Signature;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.BooleanValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.function.DoubleUnaryOperator;

/** {@code build}, {@code knock}, {@code turn} and {@code cast}. */
final class NumberVerbs {
  private NumberVerbs() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "build",
            "Adds one for each up, or with knock, takes one away for each down.",
            "variable",
            "steps"),
        new Builtin.Operands(
            new Shortcut(
                Shortcut.Arithmetic.ofDoubles(Double::sum),
                (value, change, context) ->
                    value instanceof DoubleValue number && change instanceof DoubleValue steps
                        ? new DoubleValue(number.value() + steps.value())
                        : build(value, (NumberValue) change, context))));
    turn(rules, "up", "Rounds up to a whole number.", Math::ceil);
    turn(rules, "down", "Rounds down to a whole number.", Math::floor);
    turn(rules, "round", "Rounds to the nearest whole number, and a half up.", NumberVerbs::round);
    rules.builtin(
        Signature.of(
            "cast",
            "Reads the integer that a string starts with, or turns a code into a character.",
            "value",
            "base?"),
        NumberVerbs::cast);
  }

  private static Value build(Value value, NumberValue steps, Context context) {
    if (value instanceof BooleanValue truth) {
      return BooleanValue.of(truth.value() ^ (steps.toLong() % 2 != 0));
    } else if (value instanceof NumberValue) {
      return context.apply(BinaryOp.ADD, value, steps);
    } else if (steps.toLong() > 0 && (value instanceof StringValue || value instanceof ListValue)) {
      return Texts.join(value, steps, context);
    }
    return context.fraction(Coercions.number(value, context) + steps.toDouble());
  }

  private static void turn(Rules rules, String way, String summary, DoubleUnaryOperator rounding) {
    Shortcut turn =
        new Shortcut(
            Shortcut.Arithmetic.ofDoubles((number, same) -> rounding.applyAsDouble(number)),
            (value, same, context) ->
                value instanceof DoubleValue number
                    ? new DoubleValue(rounding.applyAsDouble(number.value()))
                    : inDialect(rounding.applyAsDouble(Coercions.number(value, context)), context));
    rules.builtin(Signature.of("turn " + way, summary, "variable"), new Builtin.Operands(turn));
  }

  private static double round(double number) {
    double below = Math.floor(number);
    return Math.copySign(number - below >= 0.5 ? below + 1 : below, number);
  }

  /** A whole number, if it is one that a dialect with integers can hold. */
  private static Value inDialect(double whole, Context context) {
    return Math.abs(whole) < 0x1p53 ? context.number((long) whole) : context.fraction(whole);
  }

  private static Value cast(Value[] values, Context context) {
    if (values[0] instanceof StringValue text) {
      int base = values.length > 1 ? lowBits(Coercions.number(values[1], context)) : 0;
      context.spend(text.length());
      return inDialect(NumberSpellings.leadingInteger(text.toString(), base), context);
    } else if (Coercions.flat(values[0], context) instanceof NumberValue code) {
      return StringValue.ofChar((char) lowBits(code.toDouble()));
    }
    throw Rockstar1Library.cannot("cast", values[0], context);
  }

  /** Truncated, modulo 2 to the 32. NaN and the infinities give 0. */
  private static int lowBits(double number) {
    return (int) (long) (Math.abs(number) < 0x1p62 ? number : number % 0x1p32);
  }
}
