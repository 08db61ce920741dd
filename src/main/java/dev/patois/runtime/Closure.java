package dev.patois.runtime;

import dev.patois.value.ListValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** A function of the script's: its code, the frame where it was made, and what it copied there. */
public final class Closure implements Callable {
  public final Routine routine;
  public final Frame home;
  public final @Nullable Value[] copied;
  private Tier.@Nullable Entry entry;

  Closure(Routine routine, Frame home, @Nullable Value[] copied) {
    this.routine = routine;
    this.home = home;
    this.copied = copied;
    this.entry = home.machine.meter().countsMemory() ? null : routine.hot().compiled();
  }

  /** The compiled function, which compiled callers enter with no array of arguments. */
  public Tier.@Nullable Entry entry() {
    return entry;
  }

  @Override
  public String name() {
    return routine.name();
  }

  @Override
  public int arity() {
    return routine.arity();
  }

  @Override
  public Value call(Value[] arguments, Machine machine) {
    if (entry == null && !machine.meter().countsMemory()) {
      Hot<Tier.Entry> hot = routine.hot();
      if (hot.isDue(machine.setup().tier())) {
        hot.keep(machine.setup().tier().compile(routine, machine.setup()));
      }
      entry = hot.compiled();
    }
    return entry == null ? interpret(arguments, machine) : entry.call(this, arguments, machine);
  }

  private Value interpret(Value[] arguments, Machine machine) {
    Frame frame = newFrame(machine);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof ListValue) {
        routine.scope().slot(i).set(frame, arguments[i]);
      } else {
        frame.slots[i] = arguments[i];
      }
    }
    System.arraycopy(copied, 0, frame.slots, arguments.length, copied.length);
    return routine.call(frame);
  }

  /** An empty frame for a call. */
  public Frame newFrame(Machine machine) {
    return new Frame(machine, new Value[routine.scope().layout().size()], home);
  }
}
