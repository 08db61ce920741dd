package dev.patois.library.piklib;

import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;

/** An INTEGER, a DOUBLE, a STRING or a BOOL: an object that holds one value of its type. */
final class Cell extends PiklibObject {
  private static final Methods<Cell> METHODS = new Methods<>("variable", Cell.class);

  static {
    METHODS.add("GET", 0, (cell, call) -> cell.value);
    METHODS.add(
        "SET",
        1,
        (cell, call) -> {
          cell.value = call.context().cast(call.any(0), cell.value.type());
          return cell.value instanceof BooleanValue ? NullValue.NULL : cell.value;
        });
  }

  Value value;

  Cell(String name, Value value) {
    super(name);
    this.value = value;
  }

  @Override
  Methods<?> methods() {
    return METHODS;
  }

  @Override
  Value value(World world) {
    return value;
  }
}
