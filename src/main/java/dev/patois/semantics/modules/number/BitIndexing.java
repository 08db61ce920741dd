package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.value.BooleanValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.math.BigInteger;

public final class BitIndexing implements SemanticsModule {
  @Override
  public String summary() {
    return "A number is indexed by its bits, lowest first.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(
        INDEX,
        NUMBER,
        ANY,
        (number, key, context) ->
            Numeric.is(key)
                ? BooleanValue.of(whole(number, context).testBit(bit(key, context)))
                : MysteriousValue.MYSTERIOUS);
    rules.write(NUMBER, ANY, BitIndexing::write);
    // A write with several indexes has no effect, so it goes into an array that nothing holds.
    rules.step(NUMBER, ANY, (number, key, context) -> new ListValue());
  }

  private static BigInteger whole(Value number, Context context) {
    return Numeric.decimal(number, context).toBigDecimal().toBigInteger();
  }

  private static int bit(Value key, Context context) {
    return whole(key, context).intValue() & (Long.SIZE - 1);
  }

  private static Value write(NumberValue number, Value key, Value element, Context context) {
    if (!Numeric.is(key)) {
      return number;
    }
    BigInteger bits = whole(number, context);
    int bit = bit(key, context);
    BigInteger changed = context.truth(element) ? bits.setBit(bit) : bits.clearBit(bit);
    // Bit 63 is the sign of a number that fits in 64 bits. A wider one keeps its other bits.
    return bits.bitLength() < Long.SIZE
        ? context.number(changed.longValue())
        : DecimalValue.parse(changed.toString());
  }
}
