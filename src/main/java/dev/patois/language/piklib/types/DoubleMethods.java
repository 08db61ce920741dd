package dev.patois.language.piklib.types;

import static dev.patois.language.piklib.types.NumberMethods.held;
import static dev.patois.language.piklib.types.NumberMethods.store;

import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import java.util.function.DoubleBinaryOperator;

/** The methods of DOUBLE, beyond those of any number. */
final class DoubleMethods {
  static final Methods<Cell> ALL = NumberMethods.of("DOUBLE");

  static {
    ALL.add(
        "ABS(number)",
        "Stores the absolute value of the argument.",
        (cell, call) -> store(cell, call, Math.abs(call.fraction(0))));
    ALL.add(
        "SINUS(degrees)",
        "Stores the sine of an angle.",
        (cell, call) -> store(cell, call, Math.sin(Math.toRadians(call.fraction(0)))));
    ALL.add(
        "COSINUS(degrees)",
        "Stores the cosine of an angle.",
        (cell, call) -> store(cell, call, Math.cos(Math.toRadians(call.fraction(0)))));
    ALL.add(
        "ARCTAN(tangent)",
        "Stores the arctangent, in degrees.",
        (cell, call) -> store(cell, call, Math.toDegrees(Math.atan(call.fraction(0)))));
    ALL.add(
        "SQRT(number?)",
        "Stores the square root of the argument, or of the value.",
        (cell, call) ->
            store(cell, call, Math.sqrt(call.count() > 0 ? call.fraction(0) : held(cell))));
    ALL.add(
        "MAXA(number, more...)",
        "Stores the largest argument.",
        (cell, call) -> store(cell, call, extreme(call, Math::max)));
    ALL.add(
        "MINA(number, more...)",
        "Stores the smallest argument.",
        (cell, call) -> store(cell, call, extreme(call, Math::min)));
    ALL.add(
        "SGN()",
        "Returns the INTEGER -1, 0 or 1 for the value's sign.",
        (cell, call) -> call.number((int) Math.signum(held(cell))));
  }

  private DoubleMethods() {}

  private static double extreme(Invocation call, DoubleBinaryOperator pick) {
    double best = call.fraction(0);
    for (int i = 1; i < call.count(); i++) {
      best = pick.applyAsDouble(best, call.fraction(i));
    }
    return best;
  }
}
