package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.patois.ast.Reach;
import dev.patois.runtime.Closure;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Variable;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits reads and stores of variables, which try the same slots as the interpreter's do. */
final class Variables {
  private record Cached(Slot slot, LocalCell cell) {}

  private final Unit unit;
  private final List<Cached> cached = new ArrayList<>();

  Variables(Unit unit) {
    this.unit = unit;
  }

  Storage storage(Slot slot) {
    if (!unit.caching.covers(slot)) {
      return inFrame(slot);
    }
    for (Cached known : cached) {
      if (isSame(known.slot, slot)) {
        return known.cell;
      }
    }
    LocalCell cell = unit.newCell();
    cached.add(new Cached(slot, cell));
    return cell;
  }

  private static boolean isSame(Slot one, @Nullable Slot other) {
    return other != null && one.hops() == other.hops() && one.index() == other.index();
  }

  private Storage inFrame(Slot slot) {
    return new Storage() {
      @Override
      public void load() {
        pushSlots(slot).push(slot.index()).op(AALOAD);
      }

      @Override
      public void store() {
        pushSlots(slot).op(SWAP).push(slot.index()).op(SWAP).op(AASTORE);
      }
    };
  }

  private Bytecode pushSlots(Slot slot) {
    Bytecode out = unit.out;
    if (slot.isGlobal()) {
      return out.load(Unit.MACHINE).call(Machine.class, "globals");
    }
    out.load(unit.frame);
    int hops = slot.hops();
    if (unit.routine != null) {
      out.field(Closure.class, "home");
      hops--;
    }
    if (hops > 0) {
      out.push(hops).call(Frame.class, "outer");
    }
    return out.field(Frame.class, "slots");
  }

  void forEachCached(BiConsumer<Slot, LocalCell> action) {
    cached.forEach(each -> action.accept(each.slot, each.cell));
  }

  /** Fills the cells from the frames, as a unit starts. */
  void loadCached() {
    forEachCached(
        (slot, cell) -> {
          inFrame(slot).load();
          cell.store();
        });
  }

  /** Puts the cells back in the frames, as a unit ends. */
  void saveCached() {
    forEachCached(
        (slot, cell) -> {
          cell.load();
          inFrame(slot).store();
        });
  }

  /** Pushes a variable's value, or null if there is no such variable. */
  void peek(Variable variable, Reach lookup) {
    Label found = new Label();
    tryEach(variable, lookup, found);
    unit.out.op(ACONST_NULL).mark(found);
  }

  void read(Variable variable, Reach lookup) {
    if (unit.isCompact) {
      // Every variable of a formula is an input, so it is there.
      storage(variable.visible()[0]).load();
      return;
    }
    Label found = new Label();
    tryEach(variable, lookup, found);
    Function<Machine, Value> inLibrary = variable.inLibrary();
    if (inLibrary == null) {
      unit.out
          .constant(variable, Variable.class)
          .load(Unit.MACHINE)
          .call(Variable.class, "missing");
    } else {
      unit.out.placingFaults(
          variable.name().span(),
          found,
          () ->
              unit.out
                  .constant(inLibrary, Function.class)
                  .load(Unit.MACHINE)
                  .call(Function.class, "apply")
                  .cast(Value.class));
    }
    unit.out.mark(found);
  }

  private void tryEach(Variable variable, Reach lookup, Label found) {
    for (Slot slot : lookup == Reach.LOCAL ? new Slot[] {variable.local()} : variable.visible()) {
      if (slot != null) {
        storage(slot).load();
        unit.out.op(DUP).jump(IFNONNULL, found).op(POP);
      }
    }
  }

  /** Stores the value that is in a local. The reach is outward or local. */
  void store(Variable variable, int value, Reach reach) {
    Bytecode out = unit.out;
    Slot fresh = reach == Reach.LOCAL ? variable.local() : variable.fresh();
    List<Slot> tried =
        new ArrayList<>(reach == Reach.LOCAL ? List.of() : List.of(variable.writable()));
    if (!tried.isEmpty() && isSame(tried.get(tried.size() - 1), fresh)) {
      tried.remove(tried.size() - 1);
    }
    List<Label> present = new ArrayList<>();
    for (Slot slot : tried) {
      present.add(new Label());
      storage(slot).jumpIfPresent(out, present.get(present.size() - 1));
    }
    Label done = new Label();
    out.load(value);
    storage(Objects.requireNonNull(fresh)).store();
    for (int i = 0; i < tried.size(); i++) {
      out.jump(GOTO, done).mark(present.get(i)).load(value);
      storage(tried.get(i)).store();
    }
    out.mark(done);
    focus(variable);
  }

  void focus(Variable variable) {
    if (variable.scope().hasPronouns()) {
      unit.out.constant(variable, Variable.class).load(Unit.MACHINE).call(Variable.class, "focus");
    }
  }
}
