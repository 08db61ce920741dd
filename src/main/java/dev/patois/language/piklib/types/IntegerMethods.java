package dev.patois.language.piklib.types;

import static dev.patois.language.piklib.types.NumberMethods.store;

import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.Value;

/** The methods of INTEGER, beyond those of any number. */
final class IntegerMethods {
  static final Methods<Cell> ALL = NumberMethods.of("INTEGER");

  static {
    ALL.add(
        "ABS(number)",
        "Stores the absolute value of the argument.",
        (cell, call) -> store(cell, call, Math.abs(call.integer(0))));
    ALL.add(
        "AND(mask)",
        "Stores the bitwise AND.",
        (cell, call) -> store(cell, call, held(cell) & call.integer(0)));
    ALL.add(
        "OR(mask)",
        "Stores the bitwise OR.",
        (cell, call) -> store(cell, call, held(cell) | call.integer(0)));
    ALL.add(
        "XOR(mask)",
        "Stores the bitwise exclusive OR.",
        (cell, call) -> store(cell, call, held(cell) ^ call.integer(0)));
    ALL.add("NOT()", "Inverts every bit.", (cell, call) -> store(cell, call, ~held(cell)));
    ALL.add(
        "POWER(exponent)",
        "Raises the value to a whole power.",
        (cell, call) ->
            cell.store(new DoubleValue(Math.pow(held(cell), call.integer(0))), call.world()));
    ALL.add(
        "RANDOM(first, last?)",
        "Stores a random number from the first to the last, or with one argument, below it.",
        IntegerMethods::random);
  }

  private IntegerMethods() {}

  private static int held(Cell cell) {
    return ((IntValue) cell.value).value();
  }

  private static Value random(Cell cell, Invocation call) {
    long lowest = call.count() > 1 ? call.integer(0) : 0;
    long limit = call.count() > 1 ? call.integer(1) + 1L : call.integer(0);
    return store(cell, call, call.world().random(lowest, limit - lowest));
  }
}
