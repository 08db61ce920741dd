package dev.patois.runtime;

import dev.patois.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function of the script's: its code, the frame where it was made, and what it copied there. */
public final class Closure implements Callable {
  public final Routine routine;
  public final Frame home;
  public final @Nullable Value[] copied;

  Closure(Routine routine, Frame home, @Nullable Value[] copied) {
    this.routine = routine;
    this.home = home;
    this.copied = copied;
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
    Hot<Tier.Entry> hot = routine.hot();
    if (hot.compiled() == null && hot.isDue(machine.setup().tier())) {
      hot.keep(machine.setup().tier().compile(routine, machine.setup()));
    }
    Tier.Entry compiled = hot.compiled();
    return compiled == null
        ? interpret(arguments, machine)
        : compiled.call(this, arguments, machine);
  }

  private Value interpret(Value[] arguments, Machine machine) {
    @Nullable Value[] slots = Arrays.copyOf(arguments, routine.frameSize());
    System.arraycopy(copied, 0, slots, arguments.length, copied.length);
    return routine.call(new Frame(machine, slots, home));
  }
}
