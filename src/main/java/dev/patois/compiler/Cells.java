package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Closure;
import dev.patois.runtime.Frame;
import dev.patois.runtime.FrameLayout;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.value.Loans;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Where one unit keeps each slot: in a cell if that is safe, or else in its frame. */
final class Cells {
  /** A variable in a cell. Its hops count from the frame in which the unit starts. */
  private static final class Cached implements Storage {
    final Slot slot;
    final int hops;
    final LocalCell cell;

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
      cell.store();
    }

    @Override
    public void store(Held value) {
      cell.store(value);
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

  private final List<Slot> written = new ArrayList<>();

  Cells(Unit unit) {
    this.unit = unit;
  }

  /**
   * The storage of a slot that a variable may be in. Behind any local variable stands a global one
   * of that name, which seldom exists, and so gets no cell for that mention's sake.
   */
  Storage candidate(Slot slot) {
    return slot.isGlobal() && !slot.isMeant() && find(slot) == null ? inFrame(slot) : storage(slot);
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

  static boolean isSame(Slot one, @Nullable Slot other) {
    return other != null && one.layout() == other.layout() && one.index() == other.index();
  }

  /** Makes an argument, which arrives in a cell, the value of its parameter. */
  void receive(Slot parameter, LocalCell argument) {
    if (!unit.caching.covers(parameter, unit.setup)) {
      storeIn(parameter, storage(parameter), argument);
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
    unit.fetchMeter();
    unit.faults.around(code);
  }

  /** Puts the cells back in the frames, as a unit ends. */
  void saveCached() {
    save(false);
  }

  void saveAfterError() {
    save(true);
  }

  private void save(boolean hasFailed) {
    for (Cached each : cached) {
      boolean isSeenAgain =
          isOuter(each) && (!hasFailed || each.slot.isGlobal() || each.slot.isCaptured());
      if (isSeenAgain && isAmong(written, each.slot)) {
        home(each).store(each.cell);
      }
    }
  }

  private static boolean isAmong(List<Slot> slots, Slot slot) {
    for (Slot other : slots) {
      if (isSame(other, slot)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Emits an expression that stores nothing, and gives the cached slots that it reads. {@link
   * #reveal} then lets the interpreter evaluate it instead.
   */
  List<Slot> readBy(Runnable expression) {
    int firstUse = uses.size();
    int storesBefore = written.size();
    expression.run();
    if (written.size() > storesBefore) {
      unit.sharesFrame();
    }
    List<Slot> read = new ArrayList<>();
    for (Slot slot : uses.subList(firstUse, uses.size())) {
      if (find(slot) != null && !isAmong(read, slot)) {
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

  /** Stores in a slot. Like {@link Slot#set}, it keeps a loan that may outlive its call. */
  void storeIn(Slot slot, Storage storage, Held value) {
    written.add(slot);
    if (slot.isCaptured() && !unit.setup.semantics().passed().isEmpty()) {
      value.pushReference();
      unit.out.call(Loans.class, "keep");
    }
    storage.store(value);
  }

  static @Nullable LocalCell cellOf(Storage storage) {
    return storage instanceof Cached variable ? variable.cell : null;
  }
}
