package dev.patois.language.piklib.types;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.LESS;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.value.BooleanValue;
import dev.patois.value.IntValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The methods of ARRAY. */
public final class ArrayMethods {
  static final Methods<ArrayObject> ALL = CommonMethods.of("ARRAY");

  /** The engine looks for a minimum below this. */
  private static final int HIGHEST_MINIMUM = 1_000_000;

  static {
    defineQueries();
    defineChanges();
    defineArithmetic();
    ALL.add("LOAD(file?)", "Asks the host to read the array from a file.", HostCalls::call);
    ALL.add("SAVE(file?)", "Asks the host to write the array to a file.", HostCalls::call);
    ALL.add("LOADINI()", "Asks the host to read the array from the game's INI.", HostCalls::call);
    ALL.add("SAVEINI()", "Asks the host to write the array to the game's INI.", HostCalls::call);
  }

  private ArrayMethods() {}

  private static void defineQueries() {
    ALL.add("GET(index)", "Returns an element, or NULL if there is none.", ArrayMethods::get);
    ALL.add(
        "GETSIZE()",
        "Returns the number of elements.",
        (array, call) -> call.number(array.items.size()));
    ALL.add(
        "FIND(value)",
        "Returns the first index of an equal element, or -1.",
        (array, call) -> call.number(find(array, call, 0, 1)));
    ALL.add(
        "REVERSEFIND(value)",
        "Returns the last index of an equal element, or -1.",
        (array, call) -> call.number(find(array, call, array.items.size() - 1, -1)));
    ALL.add(
        "CONTAINS(value)", "Tells whether some element has the same text.", ArrayMethods::contains);
    ALL.add("GETSUMVALUE()", "Returns the sum of the elements, as a DOUBLE.", ArrayMethods::sum);
    ALL.add(
        "MAX()",
        "Returns the largest of 0 and the INTEGER elements.",
        (array, call) -> extreme(array, call, 0, Math::max));
    ALL.add(
        "MIN()",
        "Returns the smallest of 1000000 and the INTEGER elements.",
        (array, call) -> extreme(array, call, HIGHEST_MINIMUM, Math::min));
  }

  private static void defineChanges() {
    ALL.add("ADD(value, more...)", "Appends values.", ArrayMethods::add);
    ALL.addAction(
        "COPYTO(array)",
        "Appends all the elements to the ARRAY with a name.",
        (array, call) -> {
          if (call.object(0) instanceof ArrayObject target) {
            target.items.appendAll(array.items, call.context());
            target.changed(call.world());
          }
        });
    ALL.addAction(
        "INSERTAT(index, value)", "Inserts a value before an index.", ArrayMethods::insert);
    ALL.add(
        "CHANGEAT(index, value)",
        "Replaces an element.",
        (array, call) -> array.changeAt(call, (item, given) -> given.any(1)));
    ALL.add(
        "REMOVEAT(index)",
        "Removes the element at an index.",
        (array, call) -> remove(array, call.integer(0), call));
    ALL.add(
        "REMOVE(value)",
        "Removes the first element that equals a value.",
        (array, call) -> remove(array, find(array, call, 0, 1), call));
    ALL.addAction(
        "REMOVEALL()",
        "Removes every element.",
        (array, call) -> array.replace(List.of(), call.world()));
  }

  private static void defineArithmetic() {
    addArithmetic(
        "ADDAT(index, amount)", "Adds to an element, which becomes a DOUBLE.", Double::sum);
    addArithmetic(
        "SUBAT(index, amount)",
        "Subtracts from an element, which becomes a DOUBLE.",
        (a, b) -> a - b);
    addArithmetic(
        "MULAT(index, factor)", "Multiplies an element, which becomes a DOUBLE.", (a, b) -> a * b);
    ALL.add(
        "MODAT(index, divisor)",
        "Replaces an element by its remainder, as a DOUBLE.",
        (array, call) ->
            array.changeAt(
                call,
                (item, given) ->
                    given.fraction(1) == 0 ? null : combine(item, given, 1, (a, b) -> a % b)));
    ALL.add(
        "CLAMPAT(index, lowest, highest)",
        "Brings a number within two bounds.",
        (array, call) -> array.changeAt(call, ArrayMethods::clamp));
    ALL.addAction(
        "SUM(amount)",
        "Adds to every element. They become DOUBLEs.",
        (array, call) -> changeEach(array, call, Double::sum));
    ALL.addAction(
        "SUB(amount)",
        "Subtracts from every element. They become DOUBLEs.",
        (array, call) -> changeEach(array, call, (a, b) -> a - b));
  }

  private static void addArithmetic(String label, String summary, DoubleBinaryOperator how) {
    ALL.add(
        label,
        summary,
        (array, call) -> array.changeAt(call, (item, given) -> combine(item, given, 1, how)));
  }

  private static Value get(ArrayObject array, Invocation call) {
    int index = call.integer(0);
    return array.has(index) ? array.items.get(index) : NullValue.NULL;
  }

  /** An element that a search or a sum is about to read. */
  private static Value visit(ArrayObject array, int index, Invocation call) {
    Value item = array.items.get(index);
    call.context().spend(item instanceof StringValue text ? text.length() + 1L : 1);
    return item;
  }

  private static int find(ArrayObject array, Invocation call, int start, int step) {
    for (int index = start; array.has(index); index += step) {
      if (call.world().holds(EQUAL, visit(array, index, call), call.any(0))) {
        return index;
      }
    }
    return -1;
  }

  private static Value contains(ArrayObject array, Invocation call) {
    String sought = call.text(0);
    for (int i = 0; i < array.items.size(); i++) {
      Value item = visit(array, i, call);
      boolean isSame =
          item instanceof IntValue number && call.any(0) instanceof IntValue other
              ? number.value() == other.value()
              : call.context().text(item).equals(sought);
      if (isSame) {
        return BooleanValue.TRUE;
      }
    }
    return BooleanValue.FALSE;
  }

  private static Value sum(ArrayObject array, Invocation call) {
    double sum = 0;
    for (int i = 0; i < array.items.size(); i++) {
      sum += Numbers.fraction(visit(array, i, call), call.context());
    }
    return call.context().fraction(sum);
  }

  private static Value extreme(
      ArrayObject array, Invocation call, int start, IntBinaryOperator pick) {
    int best = start;
    for (int i = 0; i < array.items.size(); i++) {
      if (visit(array, i, call) instanceof IntValue number) {
        best = pick.applyAsInt(best, number.value());
      }
    }
    return call.number(best);
  }

  private static Value add(ArrayObject array, Invocation call) {
    for (Value item : call.arguments()) {
      array.items.append(item, call.context());
    }
    array.changed(call.world());
    return NullValue.NULL;
  }

  private static void insert(ArrayObject array, Invocation call) {
    int index = call.integer(0);
    if (index == 0) {
      array.items.prepend(call.any(1), call.context());
    } else if (array.has(index - 1)) {
      array.items.insert(index, call.any(1), call.context());
    } else {
      return;
    }
    array.changed(call.world());
  }

  private static Value remove(ArrayObject array, int index, Invocation call) {
    if (array.has(index)) {
      array.items.remove(index, call.context());
      array.changed(call.world());
    }
    return NullValue.NULL;
  }

  /** An element and an argument, both as DOUBLEs, made into one. */
  public static Value combine(Value item, Invocation call, int argument, DoubleBinaryOperator how) {
    return call.context()
        .fraction(
            how.applyAsDouble(Numbers.fraction(item, call.context()), call.fraction(argument)));
  }

  private static void changeEach(ArrayObject array, Invocation call, DoubleBinaryOperator how) {
    for (int i = 0; i < array.items.size(); i++) {
      array.items.set(i, combine(visit(array, i, call), call, 0, how));
    }
    array.changed(call.world());
  }

  private static @Nullable Value clamp(Value item, Invocation call) {
    if (!(item instanceof NumberValue)) {
      return null;
    }
    Value lowest = call.like(item, 1);
    Value highest = call.like(item, 2);
    Value capped = call.context().holds(GREATER, item, highest) ? highest : item;
    return call.context().holds(LESS, capped, lowest) ? lowest : capped;
  }
}
