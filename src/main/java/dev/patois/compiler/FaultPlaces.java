package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.patois.compiler.bytecode.Bytecode;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Gives faults their places. A method has one handler, which looks the place up by a number that
 * the code notes as it goes. A handler for each operator would double the JIT's work.
 */
final class FaultPlaces {
  private final Unit unit;

  /** Each is a span, or a call of a built-in. */
  private final List<Object> places = new ArrayList<>();

  private int local = -1;

  FaultPlaces(Unit unit) {
    this.unit = unit;
  }

  /** Emits a method's code. A formula's has no need of this, as it is run again if it fails. */
  void around(Runnable code) {
    Bytecode out = unit.out;
    places.clear();
    local = out.firstFree++;
    out.push(-1).variable(ISTORE, local);
    Label start = new Label();
    out.mark(start);
    code.run();
    out.onThrow(
        start,
        () -> {
          out.variable(ILOAD, local);
          out.constant(places.toArray(), Object[].class).call(Support.class, "placed");
          unit.cells.saveAfterError();
        });
  }

  /** Notes the place of the code that follows. */
  void at(Object place) {
    if (local >= 0) {
      unit.out.push(places.size()).variable(ISTORE, local);
      places.add(place);
    }
  }
}
