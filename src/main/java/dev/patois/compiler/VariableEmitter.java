package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.ast.Reach;
import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Code;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Variable;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
    tryEach(slotsOf(variable, lookup), found);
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
    tryEach(nearer(variable, slots), found);
    lookFurther(variable, slots);
    out.mark(found);
  }

  /** Reads a variable into a cell, with no object made for a number. */
  Held read(Variable variable, Reach lookup, LocalCell result) {
    List<Slot> slots = slotsOf(variable, lookup);
    List<Slot> nearer = nearer(variable, slots);
    if (unit.isCompact || nearer.isEmpty() || cellOf(nearer.get(0)) == null) {
      read(variable, lookup);
      return result.hold();
    }
    Label found = new Label();
    for (Slot slot : nearer) {
      LocalCell cell = cellOf(slot);
      if (cell == null) {
        cells.candidate(slot).load();
        result.store();
      } else {
        result.store(cell);
      }
      if (isParameter(slot)) {
        unit.out.mark(found);
        return result;
      }
      result.jumpIfPresent(unit.out, found);
    }
    lookFurther(variable, slots);
    result.store();
    unit.out.mark(found);
    return result;
  }

  /** The one cell where a variable nearly always is, if it has such a cell. This emits nothing. */
  @Nullable Held glimpse(Code code) {
    if (unit.isCompact || !(code instanceof Variable variable) || variable.inLibrary() != null) {
      return null;
    }
    List<Slot> slots = slotsOf(variable, Reach.OUTWARD);
    List<Slot> nearer = nearer(variable, slots);
    LocalCell cell = nearer.size() == 1 ? cellOf(nearer.get(0)) : null;
    return cell == null || (slots.size() > 1 && slots.get(slots.size() - 1).isMeant())
        ? null
        : new Held.Glimpse(unit, cell, variable);
  }

  private @Nullable LocalCell cellOf(Slot slot) {
    return Cells.cellOf(cells.candidate(slot));
  }

  /** The slots to try one by one: all but a last global that {@link #lookFurther} will try. */
  private List<Slot> nearer(Variable variable, List<Slot> slots) {
    Slot last = slots.isEmpty() ? null : slots.get(slots.size() - 1);
    boolean endsInGlobal =
        variable.inLibrary() == null && last != null && last.isGlobal() && cellOf(last) == null;
    return endsInGlobal ? slots.subList(0, slots.size() - 1) : slots;
  }

  private void lookFurther(Variable variable, List<Slot> slots) {
    Function<Machine, Value> inLibrary = variable.inLibrary();
    if (inLibrary == null) {
      boolean endsInGlobal = nearer(variable, slots).size() < slots.size();
      unit.out
          .constant(variable, Variable.class)
          .load(Unit.MACHINE)
          .call(Variable.class, endsInGlobal ? "global" : "missing");
    } else {
      unit.faults.at(variable.name().span());
      unit.out
          .constant(inLibrary, Function.class)
          .load(Unit.MACHINE)
          .call(Function.class, "apply")
          .cast(Value.class);
    }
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

  private void tryEach(List<Slot> slots, Label found) {
    for (Slot slot : slots) {
      cells.candidate(slot).load();
      unit.out.op(DUP).jump(IFNONNULL, found).op(POP);
    }
  }

  /** The reach is outward or local. */
  void store(Variable variable, Held given, Reach reach) {
    Bytecode out = unit.out;
    Slot fresh = Objects.requireNonNull(reach == Reach.LOCAL ? variable.local() : variable.fresh());
    List<Slot> tried =
        new ArrayList<>(reach == Reach.LOCAL ? List.of() : List.of(variable.writable()));
    if (!tried.isEmpty() && Cells.isSame(tried.get(tried.size() - 1), fresh)) {
      tried.remove(tried.size() - 1);
    }
    Held value = tried.isEmpty() || cellOf(fresh) == null ? given : given.packed();
    Label inFresh = new Label();
    List<Label> present = new ArrayList<>();
    for (Slot slot : tried) {
      present.add(Cells.isSame(slot, fresh) ? inFresh : new Label());
      cells.candidate(slot).jumpIfPresent(out, present.get(present.size() - 1));
    }
    Label done = new Label();
    out.mark(inFresh);
    cells.storeIn(fresh, cells.candidate(fresh), value);
    for (int i = 0; i < tried.size(); i++) {
      if (present.get(i) != inFresh) {
        out.jump(GOTO, done).mark(present.get(i));
        cells.storeIn(tried.get(i), cells.candidate(tried.get(i)), value);
      }
    }
    out.mark(done);
    unit.pronouns.focus(variable);
  }
}
