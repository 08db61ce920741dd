package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.Methods;

/** The methods of BOOL. Those that store return NULL, unlike a number's. */
final class BoolMethods {
  static final Methods<Cell> ALL = CommonMethods.of("BOOL");

  static {
    ALL.add("GET()", "Returns the value.", (cell, call) -> cell.value);
    ALL.addAction("SET(value)", "Stores the value, cast to BOOL.", Cell::set);
    ALL.addAction("SWITCH(first, second)", NumberMethods.SWITCH, Cell::toggle);
    ALL.addAction("RESETINI()", NumberMethods.RESETINI, Cell::reset);
  }

  private BoolMethods() {}
}
