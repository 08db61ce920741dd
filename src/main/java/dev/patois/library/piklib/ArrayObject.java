package dev.patois.library.piklib;

import dev.patois.value.ListValue;

/** An ARRAY: a list of values of any mix of types. */
final class ArrayObject extends PiklibObject {
  private static final Methods<ArrayObject> METHODS = new Methods<>("ARRAY", ArrayObject.class);

  static {
    METHODS.add("GETSIZE", 0, (array, call) -> call.context().number(array.items.size()));
  }

  final ListValue items;

  ArrayObject(String name, ListValue items) {
    super(name);
    this.items = items;
  }

  @Override
  Methods<?> methods() {
    return METHODS;
  }
}
