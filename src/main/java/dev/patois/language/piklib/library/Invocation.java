package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;

/** One call of a method: its arguments, which are cast as they are taken, and its world. */
public record Invocation(World world, String method, Value[] arguments) {
  /** The values of arguments whose evaluation was put off. */
  static Value[] evaluate(Thunk list) {
    return ((ListValue) list.run()).items().toArray(new Value[0]);
  }

  public Context context() {
    return world.machine;
  }

  int count() {
    return arguments.length;
  }

  /** An argument, cast to the type of another value. */
  public Value like(Value model, int index) {
    return context().cast(arguments[index], model.type());
  }

  public Value any(int index) {
    return arguments[index];
  }

  int integer(int index) {
    return Numbers.integer(arguments[index], context());
  }

  int integer(int index, int ifAbsent) {
    return index < count() ? integer(index) : ifAbsent;
  }

  public double fraction(int index) {
    return Numbers.fraction(arguments[index], context());
  }

  public String text(int index) {
    return context().text(arguments[index]);
  }

  /** The texts of the arguments from one on. */
  public List<String> texts(int from) {
    List<String> texts = new ArrayList<>();
    for (int i = from; i < count(); i++) {
      texts.add(text(i));
    }
    return texts;
  }

  void require(int fewest) {
    if (count() < fewest) {
      throw Fault.runtime(
          method + " takes " + Wording.count(fewest, "argument") + ", but was given " + count());
    }
  }
}
