package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.value.Census;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An ARRAY: a list of values of any mix of types. */
public final class ArrayObject extends PiklibObject {
  private static final int MOST_SHOWN = 20;

  final ListValue items;

  public ArrayObject(String name, ListValue items) {
    super(name, ArrayMethods.ALL);
    this.items = items;
  }

  public ListValue items() {
    return items;
  }

  @Override
  protected void measure(Census census) {
    census.add(items);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new ArrayObject(newName, items.copyItems(world.machine()));
  }

  @Override
  public String summary(World world) {
    StringJoiner shown = new StringJoiner(",", "[", "]");
    for (int i = 0; i < Math.min(items.size(), MOST_SHOWN); i++) {
      shown.add(HostCalls.shown(items.get(i), world.machine()));
    }
    return shown
        + (items.size() > MOST_SHOWN ? " and " + (items.size() - MOST_SHOWN) + " more" : "");
  }

  boolean has(int index) {
    return index >= 0 && index < items.size();
  }

  public void changed(World world) {
    fire("ONCHANGE", null, world);
  }

  /** Replaces all the elements. */
  public void replace(List<Value> others, World world) {
    items.clear();
    others.forEach(item -> items.append(item, world.machine()));
    changed(world);
  }

  /** Replaces the element that a call's first argument names, unless there is none to replace. */
  public Value changeAt(Invocation call, BiFunction<Value, Invocation, @Nullable Value> change) {
    int index = call.integer(0);
    Value replacement = has(index) ? change.apply(items.get(index), call) : null;
    if (replacement != null) {
      items.set(index, replacement);
      changed(call.world());
    }
    return NullValue.NULL;
  }
}
