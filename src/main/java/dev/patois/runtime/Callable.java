package dev.patois.runtime;

import dev.patois.value.FunctionValue;
import dev.patois.value.Value;

/** A function that a script can call. */
public interface Callable extends FunctionValue {
  /** The arity of a function that takes as many arguments as it is given. */
  int ANY_NUMBER = -1;

  int arity();

  /** Runs the function. It may read the array, but not change it. */
  Value call(Value[] arguments, Machine machine);
}
