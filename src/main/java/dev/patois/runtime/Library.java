package dev.patois.runtime;

import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.Map;

/** A language's built-ins. It comes after the dialect's modules, so that they can replace any. */
public interface Library extends SemanticsModule {
  /** Called before each run, once the host's variables are in place. */
  default void start(Machine machine) {}

  /** Makes what the library keeps for a run, when a built-in first asks for it. */
  default Object open(Machine machine) {
    throw new IllegalStateException("the library " + name() + " keeps no state");
  }

  /** The value of a name that is no variable, if the name policy leaves that to the library. */
  default Value unknownName(String name, Machine machine) {
    throw Fault.runtime("unknown name " + Wording.quote(name));
  }

  /** The variables that the library keeps itself, given what {@link #open} made. */
  default Map<String, Value> variables(Object state) {
    return Map.of();
  }
}
