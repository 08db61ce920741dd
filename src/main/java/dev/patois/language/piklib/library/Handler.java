package dev.patois.language.piklib.library;

import dev.patois.runtime.code.Thunk;
import dev.patois.value.Value;
import java.util.List;
import java.util.function.Supplier;

/** What runs when a signal fires. */
sealed interface Handler {
  /** A block in the object file. */
  record Inline(Thunk code) implements Handler {}

  /**
   * A behaviour, which is looked up when the signal fires.
   *
   * @param fixed the arguments as they are pasted; if there are none, it gets the signal's value
   * @param forHost the arguments as values, in case the name is not a behaviour's
   */
  record Named(String behaviour, List<String> fixed, Supplier<Value[]> forHost)
      implements Handler {}
}
