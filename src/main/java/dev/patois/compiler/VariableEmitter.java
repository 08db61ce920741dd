package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.ast.Reach;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Variable;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.objectweb.asm.Label;

/** Emits reads and stores of variables, which try the same slots as the interpreter's do. */
final class VariableEmitter {
  private final Unit unit;
  private final Cells cells;

  VariableEmitter(Unit unit, Cells cells) {
    this.unit = unit;
    this.cells = cells;
  }

  /** Pushes a variable's value, or null if there is no such variable. */
  void peek(Variable variable, Reach lookup) {
    Label found = new Label();
    tryEach(variable, slotsOf(variable, lookup), found);
    unit.out.op(ACONST_NULL).mark(found);
  }

  void read(Variable variable, Reach lookup) {
    Bytecode out = unit.out;
    List<Slot> slots = slotsOf(variable, lookup);
    Slot last = slots.isEmpty() ? null : slots.get(slots.size() - 1);
    if (last != null && (unit.isCompact || (slots.size() == 1 && isParameter(last)))) {
      // Every variable of a formula is an input, so like a parameter, it is there.
      cells.storage(last).load();
      return;
    }
    Label found = new Label();
    Function<Machine, Value> inLibrary = variable.inLibrary();
    boolean endsInGlobal =
        inLibrary == null
            && last != null
            && last.isGlobal()
            && !cells.isCell(cells.storage(variable, last));
    tryEach(variable, endsInGlobal ? slots.subList(0, slots.size() - 1) : slots, found);
    if (inLibrary == null) {
      out.constant(variable, Variable.class)
          .load(Unit.MACHINE)
          .call(Variable.class, endsInGlobal ? "global" : "missing");
    } else {
      unit.faults.at(variable.name().span());
      out.constant(inLibrary, Function.class)
          .load(Unit.MACHINE)
          .call(Function.class, "apply")
          .cast(Value.class);
    }
    out.mark(found);
  }

  private boolean isParameter(Slot slot) {
    return unit.routine != null
        && slot.layout() == unit.routine.scope().layout()
        && slot.index() < unit.routine.arity();
  }

  private static List<Slot> slotsOf(Variable variable, Reach lookup) {
    Slot local = variable.local();
    return lookup != Reach.LOCAL
        ? List.of(variable.visible())
        : local == null ? List.of() : List.of(local);
  }

  private void tryEach(Variable variable, List<Slot> slots, Label found) {
    for (Slot slot : slots) {
      cells.storage(variable, slot).load();
      unit.out.op(DUP).jump(IFNONNULL, found).op(POP);
    }
  }

  /** Stores the value that is in a local. The reach is outward or local. */
  void store(Variable variable, int value, Reach reach) {
    Bytecode out = unit.out;
    Slot fresh = Objects.requireNonNull(reach == Reach.LOCAL ? variable.local() : variable.fresh());
    List<Slot> tried =
        new ArrayList<>(reach == Reach.LOCAL ? List.of() : List.of(variable.writable()));
    if (!tried.isEmpty() && isParameter(tried.get(tried.size() - 1))) {
      fresh = tried.get(tried.size() - 1);
    }
    if (!tried.isEmpty() && Cells.isSame(tried.get(tried.size() - 1), fresh)) {
      tried.remove(tried.size() - 1);
    }
    Label inFresh = new Label();
    List<Label> present = new ArrayList<>();
    for (Slot slot : tried) {
      present.add(Cells.isSame(slot, fresh) ? inFresh : new Label());
      cells.storage(variable, slot).jumpIfPresent(out, present.get(present.size() - 1));
    }
    Label done = new Label();
    out.mark(inFresh).load(value);
    cells.storeIn(fresh, cells.storage(variable, fresh));
    for (int i = 0; i < tried.size(); i++) {
      if (present.get(i) != inFresh) {
        out.jump(GOTO, done).mark(present.get(i)).load(value);
        cells.storeIn(tried.get(i), cells.storage(variable, tried.get(i)));
      }
    }
    out.mark(done);
    unit.pronouns.focus(variable);
  }
}
