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
import dev.patois.runtime.FrameLayout;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Variable;
import dev.patois.value.Loans;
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
  /** A variable in a cell. Its hops count from the frame in which the unit starts. */
  private static final class Cached implements Storage {
    final Slot slot;
    final int hops;
    final LocalCell cell;
    boolean isWritten;

    Cached(Slot slot, int hops, LocalCell cell) {
      this.slot = slot;
      this.hops = hops;
      this.cell = cell;
    }

    @Override
    public void load() {
      cell.load();
    }

    @Override
    public void store() {
      isWritten = true;
      cell.store();
    }

    @Override
    public void jumpIfPresent(Bytecode out, Label target) {
      cell.jumpIfPresent(out, target);
    }
  }

  private final Unit unit;
  private final List<Cached> cached = new ArrayList<>();

  /** Every use of a slot so far, in order. */
  private final List<Slot> uses = new ArrayList<>();

  private int stores;

  Variables(Unit unit) {
    this.unit = unit;
  }

  Storage storage(Slot slot) {
    uses.add(slot);
    if (!unit.caching.covers(slot, unit.setup)) {
      return inFrame(slot);
    }
    Cached known = find(slot);
    return known == null ? cache(slot, unit.newCell()) : known;
  }

  private @Nullable Cached find(Slot slot) {
    for (Cached known : cached) {
      if (isSame(known.slot, slot)) {
        return known;
      }
    }
    return null;
  }

  private Cached cache(Slot slot, LocalCell cell) {
    cached.add(new Cached(slot, slot.hops() - unit.framesEntered, cell));
    return cached.get(cached.size() - 1);
  }

  private static boolean isSame(Slot one, @Nullable Slot other) {
    return other != null && one.layout() == other.layout() && one.index() == other.index();
  }

  /** Makes an argument, which arrives in a cell, the value of its parameter. */
  void receive(Slot parameter, LocalCell argument) {
    if (!unit.caching.covers(parameter, unit.setup)) {
      argument.load();
      storeIn(parameter);
    } else if (find(parameter) == null) {
      cache(parameter, argument);
    }
  }

  private Storage inFrame(Slot slot) {
    return inFrame(slot, unit.frame, unit.hasOwnFrame() ? slot.hops() : slot.hops() - 1);
  }

  private Storage inFrame(Slot slot, int frame, int hops) {
    return new Storage() {
      @Override
      public void load() {
        pushSlots(slot, frame, hops).push(slot.index()).op(AALOAD);
      }

      @Override
      public void store() {
        pushSlots(slot, frame, hops).op(SWAP).push(slot.index()).op(SWAP).op(AASTORE);
      }
    };
  }

  private Bytecode pushSlots(Slot slot, int frame, int hops) {
    Bytecode out = unit.out;
    if (slot.isGlobal()) {
      return out.load(Unit.MACHINE).call(Machine.class, "globals");
    }
    out.load(frame);
    if (hops > 0) {
      out.push(hops).call(Frame.class, "outer");
    }
    return out.field(Frame.class, "slots");
  }

  void forEachCached(BiConsumer<Slot, LocalCell> action) {
    cached.forEach(each -> action.accept(each.slot, each.cell));
  }

  /** Empties the cells of a scope that is starting afresh. */
  void clear(FrameLayout layout) {
    for (Cached each : cached) {
      if (each.slot.layout() == layout) {
        each.cell.empty();
      }
    }
  }

  /** Whether a variable is there before the unit starts, and after it ends. */
  private boolean isOuter(Cached each) {
    return each.slot.isGlobal() || each.hops >= (unit.routine == null ? 0 : 1);
  }

  boolean cachesOuterVariables() {
    for (Cached each : cached) {
      if (isOuter(each)) {
        return true;
      }
    }
    return false;
  }

  private Storage home(Cached each) {
    return inFrame(each.slot, unit.firstFrame, unit.hasOwnFrame() ? each.hops : each.hops - 1);
  }

  /**
   * Emits a unit's code, with the cells filled first. Code that outlives an error finds its
   * variables right.
   */
  void whileCached(Runnable code) {
    for (Cached each : cached) {
      if (isOuter(each)) {
        home(each).load();
        each.cell.store();
      }
    }
    Label start = new Label();
    unit.out.mark(start);
    code.run();
    boolean isSeenAfterwards = false;
    for (Cached each : cached) {
      isSeenAfterwards |= each.isWritten && (each.slot.isGlobal() || each.slot.isCaptured());
    }
    if (isSeenAfterwards) {
      unit.out.onThrow(start, this::saveCached);
    }
  }

  /** Puts the cells back in the frames, as a unit ends. */
  void saveCached() {
    for (Cached each : cached) {
      if (each.isWritten && isOuter(each)) {
        each.cell.load();
        home(each).store();
      }
    }
  }

  /**
   * Emits an expression that stores nothing, and gives the cached slots that it reads. {@link
   * #reveal} then lets the interpreter evaluate it instead.
   */
  List<Slot> readBy(Runnable expression) {
    int firstUse = uses.size();
    int storesBefore = stores;
    expression.run();
    if (stores > storesBefore) {
      unit.sharesFrame();
    }
    List<Slot> read = new ArrayList<>();
    for (Slot slot : uses.subList(firstUse, uses.size())) {
      if (find(slot) != null && read.stream().noneMatch(other -> isSame(other, slot))) {
        read.add(slot);
      }
    }
    return read;
  }

  /** Answers the local of a frame in which these slots are as their cells are. */
  int reveal(List<Slot> slots) {
    int frame =
        unit.hasOwnFrame()
            ? unit.frame
            : unit.out.load(Unit.HOLDER).load(Unit.MACHINE).call(Closure.class, "newFrame").keep();
    for (Slot slot : slots) {
      storage(slot).load();
      inFrame(slot, frame, slot.hops()).store();
    }
    return frame;
  }

  /** Pops a value into a slot. Like {@link Slot#set}, it keeps a loan that may outlive its call. */
  private void storeIn(Slot slot) {
    stores++;
    if (slot.isCaptured() && !unit.setup.semantics().passed().isEmpty()) {
      unit.out.op(DUP).call(Loans.class, "keep");
    }
    storage(slot).store();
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
    storeIn(Objects.requireNonNull(fresh));
    for (int i = 0; i < tried.size(); i++) {
      out.jump(GOTO, done).mark(present.get(i)).load(value);
      storeIn(tried.get(i));
    }
    out.mark(done);
    unit.pronouns.focus(variable);
  }
}
