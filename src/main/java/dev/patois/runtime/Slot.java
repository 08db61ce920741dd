package dev.patois.runtime;

import dev.patois.value.ListValue;
import dev.patois.value.Loans;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** Where a variable is kept: so many frames out, or among the globals. */
public record Slot(int hops, int index, FrameLayout layout) {
  private static final int GLOBAL = -1;

  static Slot global(int index, FrameLayout layout) {
    return new Slot(GLOBAL, index, layout);
  }

  /** Whether a function uses it that was made inside its scope, and so may outlive that scope. */
  public boolean isCaptured() {
    return layout.isCaptured(index);
  }

  /** Whether some mention of a name can mean only this global. Any other global seldom exists. */
  public boolean isMeant() {
    return layout.isMeant(index);
  }

  public boolean isGlobal() {
    return hops == GLOBAL;
  }

  public @Nullable Value get(Frame frame) {
    return values(frame)[index];
  }

  public void set(Frame frame, @Nullable Value value) {
    if (value instanceof ListValue && isCaptured()) {
      Loans.keep(value);
    }
    values(frame)[index] = value;
  }

  private @Nullable Value[] values(Frame frame) {
    if (hops == 0) {
      return frame.slots;
    }
    return hops == GLOBAL ? frame.machine.globals() : frame.outer(hops).slots;
  }
}
