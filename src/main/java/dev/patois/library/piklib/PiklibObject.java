package dev.patois.library.piklib;

import dev.patois.value.OpaqueValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** Something with a name, on which methods can be called. */
abstract class PiklibObject implements OpaqueValue {
  final String name;

  PiklibObject(String name) {
    this.name = name;
  }

  abstract Methods<?> methods();

  /** What the object's name gives when it is used as a value. */
  Value value(World world) {
    return StringValue.of(name);
  }
}
