package dev.patois.compiler;

import dev.patois.runtime.Closure;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Tier;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.meter.Meter;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The few helpers that compiled code calls. They are public only because it must see them. */
public final class Support {
  /** In a cell, says that the value is the number in its word. No script ever sees it. */
  static final Value IN_WORD = new OpaqueValue() {};

  private Support() {}

  /** The word of an item of a list, if the list keeps it so. */
  public static long itemWord(@Nullable Value container, long key, Packing packing) {
    return container instanceof ListValue list
        ? list.word(packing.index(key), packing)
        : Packing.NONE;
  }

  /** The word for a count, unless it is negative or its variable is missing. */
  public static long count(ToIntFunction<Value> of, @Nullable Value value, Packing packing) {
    int count = value == null ? -1 : of.applyAsInt(value);
    return count < 0 ? Packing.NONE : packing.packWhole(count);
  }

  /** {@link ElementTarget#set}, where the rule for a list and its index only sets that item. */
  public static Value setItem(
      ElementTarget element,
      Value container,
      Value key,
      long keyWord,
      Value item,
      long word,
      Packing packing,
      Machine machine) {
    int index = key == IN_WORD ? packing.index(keyWord) : -1;
    if (!(container instanceof ListValue list && index >= 0 && index < list.size())) {
      return element.set(
          container, unpacked(key, keyWord, packing), unpacked(item, word, packing), machine);
    } else if (item == IN_WORD) {
      list.setWord(index, packing, word);
    } else {
      list.set(index, item);
    }
    return list;
  }

  /** A value as a compiled function returns it: a number that fits goes by the machine. */
  public static @Nullable Value returned(@Nullable Value value, Packing packing, Machine machine) {
    if (value == null || Packing.of(value) != packing) {
      return value;
    }
    machine.returnWord(packing.pack(value));
    return IN_WORD;
  }

  public static Value unpacked(Value reference, long word, Packing packing) {
    return reference == IN_WORD ? packing.unpack(word) : reference;
  }

  public static boolean becomesDouble(@Nullable Object plain, boolean widensIntegers) {
    return plain instanceof Double || (widensIntegers && plain instanceof Integer);
  }

  /** The word of an input that {@link #becomesDouble}. */
  public static long inputWord(Object plain) {
    return Double.doubleToRawLongBits(plain instanceof Double number ? number : (Integer) plain);
  }

  public static Object outputWord(long word) {
    return Double.longBitsToDouble(word);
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
    return placedAt(places[index], fault);
  }

  static Fault placedAt(Object place, Fault fault) {
    return place instanceof BuiltinCall call ? call.place(fault) : fault.at((Span) place);
  }

  /** The compiled form of a value that is called, if it has one and the stack has room. */
  public static Tier.@Nullable Entry entryOf(Value callee, Meter meter) {
    return callee instanceof Closure function && meter.hasRoom() ? function.entry() : null;
  }
}
