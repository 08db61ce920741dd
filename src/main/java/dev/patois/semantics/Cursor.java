package dev.patois.semantics;

import dev.patois.value.Value;

/** A position in a loop over a value. It starts in front of the first element. */
public interface Cursor {
  /** Moves to the next element, and answers whether there is one. */
  boolean advance();

  Value item();

  /** The index or key of the current element. */
  Value key();
}
