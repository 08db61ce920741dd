package dev.patois.runtime;

import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** Where a variable is kept: so many frames out, or among the globals. */
public record Slot(int hops, int index) {
  private static final int GLOBAL = -1;

  static Slot global(int index) {
    return new Slot(GLOBAL, index);
  }

  public boolean isGlobal() {
    return hops == GLOBAL;
  }

  public @Nullable Value get(Frame frame) {
    return values(frame)[index];
  }

  public void set(Frame frame, @Nullable Value value) {
    values(frame)[index] = value;
  }

  private @Nullable Value[] values(Frame frame) {
    if (hops == 0) {
      return frame.slots;
    }
    return hops == GLOBAL ? frame.machine.globals() : frame.outer(hops).slots;
  }
}
