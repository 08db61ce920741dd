package dev.patois.language.piklib.types;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.ast.BinaryOp.SUBTRACT;

import dev.patois.ast.BinaryOp;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;

/**
 * The methods that INTEGER and DOUBLE share. Their arithmetic is the operators', by the same
 * modules.
 */
public final class NumberMethods {
  static final String SWITCH = "Stores the second if it holds the first, and otherwise the first.";
  static final String RESETINI = "Stores its DEFAULT, INIT_VALUE or VALUE property again.";
  private static final int FULL_CIRCLE = 360;

  private NumberMethods() {}

  static Methods<Cell> of(String type) {
    Methods<Cell> methods = CommonMethods.of(type);
    methods.add("GET()", "Returns the value.", (cell, call) -> cell.value);
    methods.add("SET(value)", "Stores the value, cast to this type.", Cell::set);
    methods.add("SWITCH(first, second)", SWITCH, Cell::toggle);
    methods.add("RESETINI()", RESETINI, Cell::reset);
    methods.add(
        "ADD(amount)", "Adds to the value.", (cell, call) -> apply(cell, ADD, call.any(0), call));
    methods.add(
        "SUB(amount)",
        "Subtracts from the value.",
        (cell, call) -> apply(cell, SUBTRACT, call.any(0), call));
    methods.add(
        "MUL(factor)",
        "Multiplies the value.",
        (cell, call) -> apply(cell, MULTIPLY, call.any(0), call));
    methods.add(
        "DIV(divisor)",
        "Divides the value, unless by zero.",
        (cell, call) -> divide(cell, DIVIDE, call));
    methods.add(
        "MOD(divisor)",
        "Stores the remainder, unless the divisor is zero.",
        (cell, call) -> divide(cell, REMAINDER, call));
    methods.add("INC()", "Adds 1.", (cell, call) -> apply(cell, ADD, call.number(1), call));
    methods.add(
        "DEC()", "Subtracts 1.", (cell, call) -> apply(cell, SUBTRACT, call.number(1), call));
    methods.add("CLEAR()", "Stores zero.", (cell, call) -> store(cell, call, 0));
    methods.add(
        "CLAMP(lowest, highest)",
        "Brings the value within two bounds.",
        (cell, call) ->
            store(
                cell,
                call,
                Math.max(own(cell, call, 0), Math.min(own(cell, call, 1), held(cell)))));
    methods.add("LENGTH(x, y)", "Stores the length of a vector.", NumberMethods::length);
    methods.add(
        "ARCTANEX(y, x, offset?)",
        "Stores the angle of a vector, from -180 to 180 degrees.",
        (cell, call) -> storeAngle(cell, call, angle(call)));
    return methods;
  }

  /** Stores a result, which an INTEGER truncates. */
  public static Value store(Cell cell, Invocation call, double result) {
    Value value =
        cell.value instanceof IntValue
            ? new IntValue((int) result)
            : call.context().fraction(result);
    return cell.store(value, call.world());
  }

  static double held(Cell cell) {
    return ((NumberValue) cell.value).toDouble();
  }

  /** An argument, cast to the variable's own type. */
  private static double own(Cell cell, Invocation call, int index) {
    return ((NumberValue) call.like(cell.value, index)).toDouble();
  }

  private static Value apply(Cell cell, BinaryOp op, Value operand, Invocation call) {
    Value held = cell.value;
    Value right =
        operand.getClass() == held.getClass() ? operand : call.context().cast(operand, held.type());
    return cell.store(call.world().apply(op, held, right), call.world());
  }

  private static Value divide(Cell cell, BinaryOp op, Invocation call) {
    return own(cell, call, 0) == 0 ? cell.value : apply(cell, op, call.any(0), call);
  }

  private static Value length(Cell cell, Invocation call) {
    double across = own(cell, call, 0);
    double down = own(cell, call, 1);
    return store(cell, call, Math.sqrt(across * across + down * down));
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
