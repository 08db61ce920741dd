package dev.patois.compiler;

import dev.patois.runtime.Closure;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Tier;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The few helpers that compiled code calls. They are public only because it must see them. */
public final class Support {
  /** In a cell, says that the value is a number, held in parts. No script ever sees it. */
  static final Value IN_PARTS = new OpaqueValue() {};

  private Support() {}

  public static Object[] classData(MethodHandles.Lookup own) throws IllegalAccessException {
    return MethodHandles.classData(own, "_", Object[].class);
  }

  public static Value fraction(double number) {
    return new DoubleValue(number);
  }

  public static Value decimal(long coefficient, int scale) {
    return DecimalValue.ofParts(coefficient, scale);
  }

  public static Value fromDouble(Double number) {
    return new DoubleValue(number);
  }

  public static Value fromInteger(Integer number) {
    return new IntValue(number);
  }

  public static Value widened(Integer number) {
    return new DoubleValue(number);
  }

  /** The value of a number, a text or a boolean, or null for anything else. */
  public static @Nullable Value fromScalar(@Nullable Object plain, Machine machine) {
    boolean isScalar =
        plain instanceof Number || plain instanceof String || plain instanceof Boolean;
    return isScalar ? JavaValues.toValue("", plain, machine) : null;
  }

  public static Object toDouble(DoubleValue number) {
    return number.value();
  }

  public static Object toInteger(IntValue number) {
    return number.value();
  }

  /** The arguments that were evaluated, which come before any that were not. */
  public static Value[] evaluated(@Nullable Value[] arguments) {
    int count = arguments.length;
    while (count > 0 && arguments[count - 1] == null) {
      count--;
    }
    return Arrays.copyOf(arguments, count, Value[].class);
  }

  /** Gives a fault the place that {@link FaultPlaces} last noted, unless it has one. */
  public static Throwable placed(Throwable thrown, int index, Object[] places) {
    if (!(thrown instanceof Fault fault) || index < 0) {
      return thrown;
    }
    return places[index] instanceof BuiltinCall call
        ? call.place(fault)
        : fault.at((Span) places[index]);
  }

  /** The compiled form of a value that is called, if it has one and the stack has room. */
  public static Tier.@Nullable Entry entryOf(Value callee, Machine machine) {
    return callee instanceof Closure function && machine.meter().hasRoom()
        ? function.entry()
        : null;
  }

  /** What a parameter receives for the reference in an argument's cell. */
  public static Value passed(Value reference, OperatorSite pass, Machine machine) {
    return reference == IN_PARTS ? reference : pass.apply(reference, reference, machine);
  }
}
