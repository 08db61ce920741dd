package dev.patois.runtime;

import dev.patois.runtime.host.Environment;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** Makes hot code faster. Each method answers null for code that must stay interpreted. */
public interface Tier {
  /** The threshold of a tier that compiles nothing. */
  int NEVER = -1;

  /** The tier of a platform that has no compiler. */
  Tier NONE =
      new Tier() {
        @Override
        public int threshold() {
          return NEVER;
        }

        @Override
        public @Nullable Code compile(Code code, @Nullable Scope scope, Setup setup) {
          return null;
        }

        @Override
        public @Nullable Entry compile(Routine routine, Setup setup) {
          return null;
        }

        @Override
        public @Nullable Direct compile(
            Code expression, int[] inputs, Globals names, Environment environment, Setup setup) {
          return null;
        }
      };

  /** How often code is interpreted before it is compiled. */
  int threshold();

  /**
   * Code that does the same as a loop, a body or a whole program. With no scope, every variable
   * stays in its frame.
   */
  @Nullable Code compile(Code code, @Nullable Scope scope, Setup setup);

  @Nullable Entry compile(Routine routine, Setup setup);

  /**
   * Compiles an expression all the way from Java's values to Java's.
   *
   * @param inputs for each global, its place among the inputs, or -1
   */
  @Nullable Direct compile(
      Code expression, int[] inputs, Globals names, Environment environment, Setup setup);

  /** The way into a compiled function. */
  interface Entry {
    Value call(Closure function, Value[] arguments, Machine machine);
  }

  /** A compiled expression that has no effects, so it can always be run again the ordinary way. */
  interface Direct {
    /** The answer for inputs that only an ordinary run can take. */
    Object DECLINED = new Object();

    @Nullable Object evaluate(@Nullable Object[] inputs);
  }
}
