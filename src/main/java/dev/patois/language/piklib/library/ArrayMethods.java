package dev.patois.language.piklib.library;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.LESS;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.value.BooleanValue;
import dev.patois.value.IntValue;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of ARRAY. */
public final class ArrayMethods {
  static final Methods<ArrayObject> ALL = new Methods<>("ARRAY");

  /** The engine looks for a minimum below this. */
  private static final int HIGHEST_MINIMUM = 1_000_000;

  static {
    defineQueries();
    defineChanges();
    for (String name : List.of("LOAD", "SAVE", "LOADINI", "SAVEINI")) {
      ALL.add(name, 0, ArrayObject::callHost);
    }
  }

  private ArrayMethods() {}

  private static void defineQueries() {
    ALL.add(
        "GET",
        1,
        (array, call) ->
            array.has(call.integer(0)) ? array.items.get(call.integer(0)) : NullValue.NULL);
    ALL.add("GETSIZE", 0, (array, call) -> call.context().number(array.items.size()));
    ALL.add("FIND", 1, (array, call) -> find(array, call, 0, 1));
    ALL.add("REVERSEFIND", 1, (array, call) -> find(array, call, array.items.size() - 1, -1));
    ALL.add(
        "CONTAINS",
        1,
        (array, call) ->
            BooleanValue.of(
                items(array, call).map(call.context()::text).anyMatch(call.text(0)::equals)));
    ALL.add(
        "GETSUMVALUE",
        0,
        (array, call) ->
            call.context()
                .fraction(
                    items(array, call)
                        .mapToDouble(item -> Numbers.fraction(item, call.context()))
                        .reduce(0, Double::sum)));
    ALL.add(
        "MAX",
        0,
        (array, call) -> call.context().number(integers(array, call).reduce(0, Math::max)));
    ALL.add(
        "MIN",
        0,
        (array, call) ->
            call.context().number(integers(array, call).reduce(HIGHEST_MINIMUM, Math::min)));
  }

  private static void defineChanges() {
    ALL.addAction("ADD", 1, (array, call) -> append(array, ListValue.of(call.arguments()), call));
    ALL.addAction(
        "COPYTO",
        1,
        (array, call) -> {
          if (call.world().find(call.text(0)) instanceof ArrayObject target) {
            append(target, array.items, call);
          }
        });
    ALL.addAction(
        "INSERTAT",
        2,
        (array, call) -> {
          if (call.integer(0) >= 0 && call.integer(0) <= array.items.size()) {
            array.items.insert(call.integer(0), call.any(1), call.context());
            array.changed(call.world());
          }
        });
    ALL.addAction(
        "REMOVEAT",
        1,
        (array, call) -> {
          if (array.has(call.integer(0))) {
            array.items.remove(call.integer(0), call.context());
            array.changed(call.world());
          }
        });
    ALL.addAction(
        "REMOVEALL",
        0,
        (array, call) -> {
          array.items.clear();
          array.changed(call.world());
        });
    ALL.add("CHANGEAT", 2, (array, call) -> array.changeAt(call, item -> call.any(1)));
    ALL.add(
        "ADDAT",
        2,
        (array, call) -> array.changeAt(call, item -> combine(item, call, 1, Double::sum)));
    ALL.add(
        "SUBAT",
        2,
        (array, call) -> array.changeAt(call, item -> combine(item, call, 1, (a, b) -> a - b)));
    ALL.add(
        "MULAT",
        2,
        (array, call) -> array.changeAt(call, item -> combine(item, call, 1, (a, b) -> a * b)));
    ALL.add(
        "MODAT",
        2,
        (array, call) ->
            array.changeAt(
                call,
                item -> call.fraction(1) == 0 ? null : combine(item, call, 1, (a, b) -> a % b)));
    ALL.add("CLAMPAT", 3, (array, call) -> array.changeAt(call, item -> clamp(item, call)));
    ALL.addAction("SUM", 1, (array, call) -> changeEach(array, call, Double::sum));
    ALL.addAction("SUB", 1, (array, call) -> changeEach(array, call, (a, b) -> a - b));
  }

  private static Stream<Value> items(ArrayObject array, Invocation call) {
    return array.items.items().stream()
        .peek(
            item ->
                call.context().spend(item instanceof StringValue text ? text.length() + 1L : 1));
  }

  private static IntStream integers(ArrayObject array, Invocation call) {
    return items(array, call)
        .filter(IntValue.class::isInstance)
        .mapToInt(item -> ((IntValue) item).value());
  }

  private static Value find(ArrayObject array, Invocation call, int start, int step) {
    for (int index = start; array.has(index); index += step) {
      call.context().spend(1);
      if (call.context().holds(EQUAL, array.items.get(index), call.any(0))) {
        return call.context().number(index);
      }
    }
    return call.context().number(-1);
  }

  private static void append(ArrayObject array, ListValue more, Invocation call) {
    array.items.appendAll(more, call.context());
    array.changed(call.world());
  }

  /** An element and an argument, both as DOUBLEs, made into one. */
  public static Value combine(Value item, Invocation call, int argument, DoubleBinaryOperator how) {
    return call.context()
        .fraction(
            how.applyAsDouble(Numbers.fraction(item, call.context()), call.fraction(argument)));
  }

  private static void changeEach(ArrayObject array, Invocation call, DoubleBinaryOperator how) {
    for (int i = 0; i < array.items.size(); i++) {
      call.context().spend(1);
      array.items.set(i, combine(array.items.get(i), call, 0, how));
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
