package dev.patois.language.piklib.library;

import dev.patois.value.Budget;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An ARRAY: a list of values of any mix of types. */
public final class ArrayObject extends PiklibObject {
  final ListValue items;

  ArrayObject(String name, ListValue items) {
    super(name);
    this.items = items;
  }

  @Override
  Value call(Invocation call) {
    return ArrayMethods.ALL.call(this, call);
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    return new ArrayObject(newName, items.copyItems(budget));
  }

  boolean has(int index) {
    return index >= 0 && index < items.size();
  }

  void changed(World world) {
    fire("ONCHANGE", null, world);
  }

  /** Replaces the element that a call's first argument names, unless there is none to replace. */
  public Value changeAt(Invocation call, Function<Value, @Nullable Value> change) {
    int index = call.integer(0);
    Value replacement = has(index) ? change.apply(items.get(index)) : null;
    if (replacement != null) {
      items.set(index, replacement);
      changed(call.world());
    }
    return NullValue.NULL;
  }
}
