package dev.patois.runtime;

import dev.patois.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one call, or of one scope that a function may outlive. */
public final class Frame {
  public final Machine machine;

  /** A variable that does not exist yet is null. */
  public final @Nullable Value[] slots;

  private final @Nullable Frame parent;

  public Frame(Machine machine, @Nullable Value[] slots, @Nullable Frame parent) {
    this.machine = machine;
    this.slots = slots;
    this.parent = parent;
  }

  /** The frame that encloses this one in the source, that many frames out. */
  public Frame outer(int hops) {
    Frame frame = this;
    for (int i = 0; i < hops; i++) {
      frame = Objects.requireNonNull(frame.parent);
    }
    return frame;
  }
}
