package dev.patois.runtime;

import dev.patois.ast.Reach;
import dev.patois.value.Value;

/** Something that can be assigned to. */
public interface Target {
  /** Evaluates the parts of the target, once, to find the place that it stands for. */
  Location locate(Frame frame);

  /** A place that can be read and then written. */
  interface Location {
    /** The value there. With {@link Reach#LOCAL}, only the current scope is searched. */
    Value read(Frame frame, Reach lookup);

    void store(Frame frame, Value value, Reach reach);
  }
}
