package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import dev.patois.value.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A language's built-ins. It comes after the dialect's modules, so that they can replace any. */
public interface Library extends SemanticsModule {
  /** Called before each run, once the host's variables are in place. */
  default void start(Machine machine) {}

  /** Makes what the library keeps for a run, when a built-in first asks for it. */
  default Object open(Machine machine) {
    throw new IllegalStateException("the library " + name() + " keeps no state");
  }

  /** A built-in that suits one call in the source, and the arguments that are left to evaluate. */
  record Link(Builtin builtin, List<Node> arguments) {}

  /**
   * Does once what a call would otherwise do each time, such as folding the names that it spells
   * out. Runs on any threads share the result, and compiled code holds it as a constant. Null means
   * the usual call.
   */
  default @Nullable Link link(Node.Builtin call, Semantics semantics) {
    return null;
  }

  /**
   * What reads one mention of a name that is no variable, if the name policy leaves that to the
   * library.
   */
  default Function<Machine, Value> unknownName(String name, Semantics semantics) {
    return machine -> {
      throw Fault.runtime("unknown name " + Wording.quote(name));
    };
  }

  /** Whether a pronoun stands for the last parameter when a call starts. */
  default boolean callsStartWithSubject() {
    return true;
  }

  /** What a built-in that changes a variable is given when there is none, if not the usual. */
  default @Nullable Value unsetOperand(String builtin) {
    return null;
  }

  /** Adds the memory of what {@link #open} made to a census. */
  default void measure(Object state, Census census) {
    variables(state).values().forEach(census::add);
  }

  /** The variables that the library keeps itself, given what {@link #open} made. */
  default Map<String, Value> variables(Object state) {
    return Map.of();
  }
}
