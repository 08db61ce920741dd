package dev.patois.jvm;

import dev.patois.compiler.Compiler;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands hot code to the compiler, on a stack of its own since the script's may be nearly full.
 *
 * @param isStrict whether a failure to make bytecode is passed on, as tests of the compiler want
 */
public record Tiering(int threshold, boolean isStrict) implements Tier {
  /** Compiling costs about as much as interpreting this many passes or calls. */
  private static final int USUAL_THRESHOLD = 1_000;

  public Tiering(int threshold) {
    this(threshold, true);
  }

  /** The usual threshold, unless the system property {@code patois.compileAfter} gives another. */
  static Tiering configured() {
    return new Tiering(
        Integer.getInteger("patois.compileAfter", USUAL_THRESHOLD),
        Boolean.getBoolean("patois.compileStrictly"));
  }

  @Override
  public @Nullable Code compile(Code code, @Nullable Scope scope, Setup setup) {
    return attempt(() -> Compiler.statement(code, scope, setup));
  }

  @Override
  public @Nullable Entry compile(Routine routine, Setup setup) {
    return attempt(() -> Compiler.function(routine, setup));
  }

  @Override
  public @Nullable Direct compile(
      Code expression, int[] inputs, Globals names, Environment environment, Setup setup) {
    return attempt(() -> Compiler.formula(expression, inputs, names, environment, setup));
  }

  /**
   * The code stays interpreted if the host has an old ASM or none, or allows no thread or class.
   */
  private <T> @Nullable T attempt(Supplier<@Nullable T> compilation) {
    try {
      return DeepStack.call(compilation);
    } catch (LinkageError | RuntimeException | OutOfMemoryError impossible) {
      if (isStrict) {
        throw impossible;
      }
      return null;
    }
  }
}
