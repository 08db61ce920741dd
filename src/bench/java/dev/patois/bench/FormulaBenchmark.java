package dev.patois.bench;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Evaluates the formula again and again. Inputs live in the fields of a JMH state, which the JIT
 * cannot fold. Each engine has a method of its own, so that no dispatch of ours is timed.
 */
@State(Scope.Thread)
public abstract class FormulaBenchmark {
  final Object[] slots = Arithmetic.slots();
  final Map<String, Object> variables = Arithmetic.variables();

  /** The work that is timed. */
  public abstract @Nullable Object evaluate() throws Exception;

  /** Checks after every iteration, so that the code is checked when hot, as it was timed. */
  @TearDown(Level.Iteration)
  public void check() throws Exception {
    Arithmetic.check(evaluate());
  }
}
