package dev.patois.compiler;

import dev.patois.runtime.NamePolicy;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which variables a unit keeps in JVM locals, where no other code can see them. */
enum Caching {
  /** For code that calls no function. */
  EVERYTHING,
  /** The slots of the unit's own frame, which no function has captured. */
  OWN_FRAME,
  /** For code that hands its frame to the interpreter. */
  NOTHING;

  /** The choices that are safe for code in a scope, best first. A whole program has no scope. */
  static List<Caching> choicesFor(@Nullable Scope scope, Setup setup) {
    List<Caching> choices = new ArrayList<>();
    // A session's globals must be right even after an error, and a library may take them over.
    if (scope != null
        && !scope.isInSession()
        && setup.names().unknown() != NamePolicy.Unknown.LIBRARY) {
      choices.add(EVERYTHING);
    }
    if (scope != null && !scope.holdsFunctions()) {
      choices.add(OWN_FRAME);
    }
    choices.add(NOTHING);
    return choices;
  }

  boolean covers(Slot slot) {
    return this == EVERYTHING || (this == OWN_FRAME && slot.hops() == 0);
  }
}
