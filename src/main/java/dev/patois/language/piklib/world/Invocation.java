package dev.patois.language.piklib.world;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.runtime.Machine;
import dev.patois.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One call of a method: its arguments, which are cast as they are taken, and its world. */
public record Invocation(World world, String method, Value[] arguments) {
  public Machine context() {
    return world.machine();
  }

  public int count() {
    return arguments.length;
  }

  /** An argument, cast to the type of another value. */
  public Value like(Value model, int index) {
    Value value = arguments[index];
    return value.getClass() == model.getClass() ? value : context().cast(value, model.type());
  }

  public Value any(int index) {
    return arguments[index];
  }

  public int integer(int index) {
    return Numbers.integer(arguments[index], context());
  }

  public int integer(int index, int ifAbsent) {
    return index < count() ? integer(index) : ifAbsent;
  }

  public double fraction(int index) {
    return Numbers.fraction(arguments[index], context());
  }

  public String text(int index) {
    return context().text(arguments[index]);
  }

  /** An argument as a name, in capitals. */
  public String key(int index) {
    return world.key(text(index));
  }

  /** The object that an argument names. */
  public @Nullable PiklibObject object(int index) {
    return world.find(text(index));
  }

  /** The arguments from one on. */
  public Value[] from(int first) {
    return Arrays.copyOfRange(arguments, Math.min(first, count()), count());
  }

  /** A whole number, as a result. */
  public Value number(long whole) {
    return context().number(whole);
  }
}
