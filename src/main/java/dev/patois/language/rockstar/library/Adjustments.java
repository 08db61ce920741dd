package dev.patois.language.rockstar.library;

import static dev.patois.ast.BinaryOp.ADD;

import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Signature;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.value.BooleanValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Value;
import dev.patois.value.storage.PackedDecimals;
import java.math.RoundingMode;

/** {@code build}, {@code knock} and {@code turn}. */
final class Adjustments {
  private Adjustments() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "build",
            "Adds one for each up, or with knock, takes one away for each down.",
            "variable",
            "steps"),
        new Builtin.Operands(
            new Shortcut(
                Shortcut.Arithmetic.ofDecimals(PackedDecimals::add),
                (value, change, context) ->
                    value instanceof DecimalValue number && change instanceof DecimalValue steps
                        ? number.add(steps)
                        : build(value, change, context))));
    rules.builtin(
        Signature.of("turn up", "Rounds a number up, or puts a string in capitals.", "variable"),
        new Builtin.Operands((value, same, context) -> turn(value, RoundingMode.CEILING, context)));
    rules.builtin(
        Signature.of(
            "turn down", "Rounds a number down, or puts a string in small letters.", "variable"),
        new Builtin.Operands(
            new Shortcut(
                Shortcut.Arithmetic.ofDecimals((word, same) -> PackedDecimals.floor(word)),
                (value, same, context) ->
                    value instanceof DecimalValue number
                        ? number.floor()
                        : turn(value, RoundingMode.FLOOR, context))));
    rules.builtin(
        Signature.of(
            "turn round",
            "Rounds a number to the nearest whole one, or reverses a string.",
            "variable"),
        new Builtin.Operands(
            (value, same, context) -> turn(value, RoundingMode.HALF_EVEN, context)));
  }

  private static Value build(Value value, Value change, Context context) {

    long steps = ((NumberValue) change).toLong();
    if (value instanceof BooleanValue truth) {
      return steps % 2 == 0 ? truth : BooleanValue.of(!truth.value());
    } else if (Numeric.is(value)) {
      NumberValue number = Numeric.value(value, context);
      return context.apply(ADD, number, change);
    } else if (value instanceof StringValue text && text.isEmpty()) {
      return change;
    }
    throw RockstarLibrary.cannot(steps > 0 ? "build up" : "knock down", value, context);
  }

  private static Value turn(Value value, RoundingMode way, Context context) {
    if (value instanceof NumberValue number) {
      DecimalValue whole = DecimalValue.of(number).round(way);
      return number instanceof DecimalValue ? whole : context.number(whole.toLong());
    }
    if (!(value instanceof StringValue text)) {
      throw RockstarLibrary.cannot("turn", value, context);
    }
    context.spend(text.length());
    if (way == RoundingMode.HALF_EVEN) {
      return StringValue.of(Strings.reversed(text));
    }
    StringBuilder turned = new StringBuilder();
    text.toString()
        .codePoints()
        .map(way == RoundingMode.CEILING ? Character::toUpperCase : Character::toLowerCase)
        .forEach(turned::appendCodePoint);
    return StringValue.of(turned.toString());
  }
}
