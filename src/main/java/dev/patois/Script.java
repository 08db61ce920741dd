package dev.patois;

import dev.patois.ast.Node;
import dev.patois.engine.Executable;
import dev.patois.engine.FreeNames;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiled code. It is immutable, and each run has its own variables, so threads can share it. */
public final class Script {
  private final Executable executable;

  /** The limits on sources, which also hold for code that a script makes as it runs. */
  private final Limits limits;

  Script(Executable executable, Limits limits) {
    this.executable = executable;
    this.limits = limits;
  }

  /**
   * Runs on the calling thread. Interrupting that thread stops the script with a limit error.
   *
   * @throws PatoisException if the script fails
   */
  public Result run(Run run) {
    return PatoisException.from(() -> new Result(run.execute(executable, limits)));
  }

  /**
   * Runs with these variables and nothing else, and answers the {@link Result#value}.
   *
   * @throws PatoisException if the script fails
   */
  public @Nullable Object evaluate(Map<String, ? extends @Nullable Object> variables) {
    try {
      return executable.evaluate(variables, limits);
    } catch (Failure failure) {
      throw PatoisException.of(failure);
    }
  }

  /**
   * This script, with the variables of these names given by position.
   *
   * @throws PatoisException if the dialect takes two of the names for one variable
   */
  public Formula bind(String... names) {
    return PatoisException.from(
        () -> new Formula(executable.bind(List.of(names), limits), names.length));
  }

  /**
   * The variables that the script may read before it sets them, as it spells them. A function that
   * the host must supply counts as one, and a built-in does not.
   */
  public Set<String> inputs() {
    return PatoisException.from(() -> FreeNames.of(executable));
  }

  /** The shared tree. {@link dev.patois.ast.Trees} walks it. */
  public Node tree() {
    return executable.program().body();
  }
}
