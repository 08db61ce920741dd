package dev.patois.language.piklib.library;

import static dev.patois.ast.BinaryOp.EQUAL;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** An INTEGER, a DOUBLE, a STRING or a BOOL: an object that holds one value of its type. */
public final class Cell extends PiklibObject {
  static final Methods<Cell> BOOL_METHODS = boolMethods();

  Value value;

  /** What {@code RESETINI} stores, if the object file gave anything. */
  @Nullable Value initial;

  Cell(String name, Value value) {
    super(name);
    this.value = value;
  }

  private static Methods<Cell> boolMethods() {
    Methods<Cell> methods = new Methods<>("BOOL");
    methods.add("GET", 0, (cell, call) -> cell.value);
    methods.addAction("SET", 1, Cell::set);
    methods.addAction("SWITCH", 2, Cell::toggle);
    methods.addAction("RESETINI", 0, Cell::reset);
    return methods;
  }

  @Override
  Value call(Invocation call) {
    if (value instanceof NumberValue) {
      return (value instanceof IntValue ? NumberMethods.OF_INTEGER : NumberMethods.OF_DOUBLE)
          .call(this, call);
    }
    return (value instanceof BooleanValue ? BOOL_METHODS : StringMethods.ALL).call(this, call);
  }

  @Override
  Value value(World world) {
    return value;
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    Cell copy = new Cell(newName, value);
    copy.initial = initial;
    return copy;
  }

  /** Sets the value, cast to this variable's type, fires the signals, and answers what it set. */
  Value store(Value given, World world) {
    Value before = value;
    Value after = world.machine.cast(given, before.type());
    value = after;
    fire("ONBRUTALCHANGED", after, world);
    if (!handlers.isEmpty() && !world.machine.holds(EQUAL, before, after)) {
      fire("ONCHANGED", after, world);
    }
    return after;
  }

  Value set(Invocation call) {
    return store(call.any(0), call.world());
  }

  Value toggle(Invocation call) {
    boolean isFirst = call.context().holds(EQUAL, value, call.like(value, 0));
    return store(call.any(isFirst ? 1 : 0), call.world());
  }

  Value reset(Invocation call) {
    return store(
        initial == null ? Numbers.empty(value.type(), call.context()) : initial, call.world());
  }
}
