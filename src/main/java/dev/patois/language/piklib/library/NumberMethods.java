package dev.patois.language.piklib.library;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;

import dev.patois.ast.BinaryOp;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The methods of INTEGER and DOUBLE. Their arithmetic is the operators', by the same modules. */
public final class NumberMethods {
  static final Methods<Cell> OF_INTEGER = integerMethods();
  static final Methods<Cell> OF_DOUBLE = doubleMethods();

  private static final int FULL_CIRCLE = 360;

  private NumberMethods() {}

  private static Methods<Cell> shared(String type) {
    Methods<Cell> methods = new Methods<>(type);
    methods.add("GET", 0, (cell, call) -> cell.value);
    methods.add("SET", 1, Cell::set);
    methods.add("SWITCH", 2, Cell::toggle);
    methods.add("RESETINI", 0, Cell::reset);
    methods.add("ADD", 1, (cell, call) -> apply(cell, ADD, call.any(0), call));
    methods.add("SUB", 1, (cell, call) -> apply(cell, SUBTRACT, call.any(0), call));
    methods.add("MUL", 1, (cell, call) -> apply(cell, MULTIPLY, call.any(0), call));
    methods.add("DIV", 1, (cell, call) -> divide(cell, DIVIDE, call));
    methods.add("MOD", 1, (cell, call) -> divide(cell, REMAINDER, call));
    methods.add("INC", 0, (cell, call) -> apply(cell, ADD, call.context().number(1), call));
    methods.add("DEC", 0, (cell, call) -> apply(cell, SUBTRACT, call.context().number(1), call));
    computed(methods, "CLEAR", 0, (cell, call) -> 0);
    computed(
        methods,
        "CLAMP",
        2,
        (cell, call) -> Math.max(own(cell, call, 0), Math.min(own(cell, call, 1), held(cell))));
    computed(
        methods,
        "LENGTH",
        2,
        (cell, call) -> {
          double across = own(cell, call, 0);
          double down = own(cell, call, 1);
          return Math.sqrt(across * across + down * down);
        });
    methods.add("ARCTANEX", 2, (cell, call) -> storeAngle(cell, call, angle(call)));
    return methods;
  }

  private static Methods<Cell> integerMethods() {
    Methods<Cell> methods = shared("INTEGER");
    computed(methods, "ABS", 1, (cell, call) -> Math.abs(call.integer(0)));
    computed(methods, "AND", 1, (cell, call) -> (int) held(cell) & call.integer(0));
    computed(methods, "OR", 1, (cell, call) -> (int) held(cell) | call.integer(0));
    computed(methods, "XOR", 1, (cell, call) -> (int) held(cell) ^ call.integer(0));
    computed(methods, "NOT", 0, (cell, call) -> ~(int) held(cell));
    methods.add(
        "POWER",
        1,
        (cell, call) ->
            cell.store(new DoubleValue(Math.pow(held(cell), call.integer(0))), call.world()));
    computed(
        methods,
        "RANDOM",
        1,
        (cell, call) -> {
          long lowest = call.count() > 1 ? call.integer(0) : 0;
          long limit = call.count() > 1 ? call.integer(1) + 1L : call.integer(0);
          return (double)
              (limit > lowest ? ThreadLocalRandom.current().nextLong(lowest, limit) : lowest);
        });
    return methods;
  }

  private static Methods<Cell> doubleMethods() {
    Methods<Cell> methods = shared("DOUBLE");
    computed(methods, "ABS", 1, (cell, call) -> Math.abs(call.fraction(0)));
    computed(methods, "SINUS", 1, (cell, call) -> Math.sin(Math.toRadians(call.fraction(0))));
    computed(methods, "COSINUS", 1, (cell, call) -> Math.cos(Math.toRadians(call.fraction(0))));
    computed(methods, "ARCTAN", 1, (cell, call) -> Math.toDegrees(Math.atan(call.fraction(0))));
    computed(
        methods,
        "SQRT",
        0,
        (cell, call) -> Math.sqrt(call.count() > 0 ? call.fraction(0) : held(cell)));
    computed(methods, "MAXA", 1, (cell, call) -> extreme(call, Math::max));
    computed(methods, "MINA", 1, (cell, call) -> extreme(call, Math::min));
    methods.add("SGN", 0, (cell, call) -> call.context().number((int) Math.signum(held(cell))));
    return methods;
  }

  private static void computed(
      Methods<Cell> methods, String name, int fewest, ToDoubleBiFunction<Cell, Invocation> result) {
    methods.add(name, fewest, (cell, call) -> store(cell, call, result.applyAsDouble(cell, call)));
  }

  /** Stores a result, which an INTEGER truncates. */
  public static Value store(Cell cell, Invocation call, double result) {
    Value value =
        cell.value instanceof IntValue
            ? new IntValue((int) result)
            : call.context().fraction(result);
    return cell.store(value, call.world());
  }

  private static double held(Cell cell) {
    return ((NumberValue) cell.value).toDouble();
  }

  /** An argument, cast to the variable's own type. */
  private static double own(Cell cell, Invocation call, int index) {
    return ((NumberValue) call.like(cell.value, index)).toDouble();
  }

  private static Value apply(Cell cell, BinaryOp op, Value operand, Invocation call) {
    Value right = call.context().cast(operand, cell.value.type());
    return cell.store(call.context().apply(op, cell.value, right), call.world());
  }

  private static Value divide(Cell cell, BinaryOp op, Invocation call) {
    return own(cell, call, 0) == 0 ? cell.value : apply(cell, op, call.any(0), call);
  }

  private static double extreme(Invocation call, DoubleBinaryOperator pick) {
    return IntStream.range(0, call.count()).mapToDouble(call::fraction).reduce(pick).orElseThrow();
  }

  public static double angle(Invocation call) {
    return Math.toDegrees(Math.atan2(call.fraction(0), call.fraction(1)));
  }

  public static Value storeAngle(Cell cell, Invocation call, double degrees) {
    return store(
        cell,
        call,
        call.count() > 2 ? (double) ((long) (degrees + call.fraction(2)) % FULL_CIRCLE) : degrees);
  }
}
