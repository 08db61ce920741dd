package dev.patois.compiler;

import dev.patois.runtime.Setup;
import dev.patois.runtime.Slot;
import dev.patois.semantics.NamePolicy;

/** Which variables a unit keeps in JVM locals, where no other code can see them. Best first. */
enum Caching {
  /** For code that neither calls nor makes a function. */
  EVERYTHING,
  /** Those that no other function mentions. */
  UNCAPTURED,
  /** For code that hands its frame to the interpreter. */
  NOTHING;

  boolean covers(Slot slot, Setup setup) {
    // A library that keeps the variables itself may take the globals over at any time.
    boolean isShared =
        slot.isCaptured()
            || (slot.isGlobal() && setup.names().unknown() == NamePolicy.Unknown.LIBRARY);
    return this == EVERYTHING || (this == UNCAPTURED && !isShared);
  }
}
