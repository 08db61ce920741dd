package dev.patois.library.piklib;

import dev.patois.semantics.Context;
import dev.patois.value.Value;

/** One call of a method: its arguments, which are cast as they are taken, and its world. */
record Invocation(World world, String method, Value[] arguments) {
  Context context() {
    return world.machine;
  }

  int count() {
    return arguments.length;
  }

  Value any(int index) {
    return arguments[index];
  }
}
