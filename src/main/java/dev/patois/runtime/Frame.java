package dev.patois.runtime;

import dev.patois.value.Census;
import dev.patois.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one call, or of one scope that a function may outlive. */
public final class Frame {
  public final Machine machine;

  /** A variable that does not exist yet is null. */
  public final @Nullable Value[] slots;

  private final @Nullable Frame parent;

  /** The frame of the latest scope inside this one, if the run's memory is being counted. */
  private @Nullable Frame latestInner;

  public Frame(Machine machine, @Nullable Value[] slots, @Nullable Frame parent) {
    this.machine = machine;
    this.slots = slots;
    this.parent = parent;
  }

  /** A frame for a scope inside this one. */
  public Frame inner(FrameLayout layout) {
    Frame inner = new Frame(machine, new Value[layout.size()], this);
    if (machine.meter().countsMemory()) {
      latestInner = inner;
    }
    return inner;
  }

  /** Counts a frame that is in use, with those inside it. */
  void measureInward(Census census) {
    for (Frame frame = this; frame != null; frame = frame.latestInner) {
      census.addAll(frame.slots);
    }
  }

  /** Counts a frame that a function keeps, with those around it. */
  void measureOutward(Census census) {
    for (Frame frame = this; frame != null; frame = frame.parent) {
      census.addAll(frame.slots);
    }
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
