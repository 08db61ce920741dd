package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.value.DecimalValue;
import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Type;
import java.math.RoundingMode;

public final class StringRepetition implements SemanticsModule {
  @Override
  public String summary() {
    return "A string times a number repeats it, in part for a fraction and reversed if negative.";
  }

  @Override
  public void define(Rules rules) {
    for (Type<?> count : Numeric.TYPES) {
      rules.binary(
          MULTIPLY,
          STRING,
          count,
          (text, times, context) -> repeat(text, Numeric.decimal(times, context), context));
      rules.binary(
          MULTIPLY,
          count,
          STRING,
          (times, text, context) -> repeat(text, Numeric.decimal(times, context), context));
      rules.binary(
          DIVIDE,
          STRING,
          count,
          (text, parts, context) ->
              repeat(text, DecimalValue.ONE.divide(Numeric.decimal(parts, context)), context));
    }
  }

  private static StringValue repeat(StringValue text, DecimalValue times, Context context) {
    if (text.isEmpty()) {
      return text.copy();
    }
    DecimalValue count = times.signum() < 0 ? times.negate() : times;
    DecimalValue fraction = count.subtract(count.floor());
    int rest =
        (int)
            fraction.multiply(DecimalValue.of(text.length())).round(RoundingMode.CEILING).toLong();
    long size = (long) (count.floor().toDouble() * text.length() + rest);
    context.reserve(size);
    context.spend(size + text.length());
    String unit = times.signum() < 0 ? Strings.reversed(text) : text.toString();
    return StringValue.of(unit.repeat((int) count.toLong()) + unit.substring(0, rest));
  }
}
