package dev.patois.language.piklib.types;

import dev.patois.ast.BinaryOp;
import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Context;
import dev.patois.value.BooleanValue;
import dev.patois.value.Census;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An INTEGER, a DOUBLE, a STRING or a BOOL: an object that holds one value of its type. */
public final class Cell extends PiklibObject {
  Value value;

  /** What {@code RESETINI} stores, if the object file gave anything. */
  @Nullable Value initial;

  private @Nullable Consumer<Value> keeper;

  public Cell(String name, Value value) {
    super(name, methodsFor(value));
    this.value = value;
  }

  private static Methods<Cell> methodsFor(Value value) {
    if (value instanceof NumberValue) {
      return value instanceof IntValue ? IntegerMethods.ALL : DoubleMethods.ALL;
    }
    return value instanceof BooleanValue ? BoolMethods.ALL : StringMethods.ALL;
  }

  public Value value() {
    return value;
  }

  @Override
  public Value value(World world) {
    return value;
  }

  @Override
  public String summary(World world) {
    return HostCalls.shown(value, world.machine());
  }

  @Override
  protected void measure(Census census) {
    census.add(value);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    Cell copy = new Cell(newName, value);
    copy.initial = initial;
    return copy;
  }

  /** Replaces the starting value, which fires nothing. */
  public void startAs(Value given, Context context) {
    value = context.cast(given, value.type());
  }

  /** Has each new value handed over, before any signal fires. */
  public void keepWith(Consumer<Value> store) {
    keeper = store;
  }

  /** Sets the value, cast to this variable's type, fires the signals, and answers what it set. */
  public Value store(Value given, World world) {
    Value before = value;
    Value after =
        given.getClass() == before.getClass() ? given : world.machine().cast(given, before.type());
    value = after;
    if (keeper != null || hasHandlers()) {
      announce(before, after, world);
    }
    return after;
  }

  private void announce(Value before, Value after, World world) {
    if (keeper != null && !before.equals(after)) {
      keeper.accept(after);
    }
    fire("ONBRUTALCHANGED", after, world);
    if (listensTo("ONCHANGED") && !world.holds(BinaryOp.EQUAL, before, after)) {
      fire("ONCHANGED", after, world);
    }
  }

  Value set(Invocation call) {
    return store(call.any(0), call.world());
  }

  Value toggle(Invocation call) {
    boolean isFirst = call.context().holds(BinaryOp.EQUAL, value, call.like(value, 0));
    return store(call.any(isFirst ? 1 : 0), call.world());
  }

  Value reset(Invocation call) {
    return store(
        initial == null ? Numbers.empty(value.type(), call.context()) : initial, call.world());
  }
}
