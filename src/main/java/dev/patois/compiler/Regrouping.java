package dev.patois.compiler;

import dev.patois.runtime.Code;
import dev.patois.runtime.code.Call;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nested calls that hand arguments back, as the plain calls that they come to if each function
 * wants as many arguments as it did last time.
 */
record Regrouping(Call call, List<Guess> guesses) {
  /** What must hold of one call's function. */
  record Guess(Call call, int wanted) {}

  /** Null if the calls would leave an argument over or lack one. */
  static @Nullable Regrouping of(Call call) {
    List<Guess> guesses = new ArrayList<>();
    Deque<Code> surplus = new ArrayDeque<>();
    Call plain = regroup(call, surplus, guesses);
    return plain == null || !surplus.isEmpty() ? null : new Regrouping(plain, guesses);
  }

  /** Follows {@code Call.runSharing}, step for step. */
  private static @Nullable Call regroup(Call call, Deque<Code> surplus, List<Guess> guesses) {
    if (call.nesting() == null || !PronounEmitter.isNamed(call.callee())) {
      return null;
    }
    Code[] given = call.arguments();
    Code[] taken = new Code[call.nesting().wanted()];
    guesses.add(new Guess(call, taken.length));
    for (int i = 0; i < taken.length; i++) {
      Code argument = i < given.length ? given[i] : surplus.poll();
      if (i < given.length && argument instanceof Call inner) {
        // The guesses are tested first, so no call may run, and change a function, before the last
        // is read.
        argument = i == given.length - 1 ? regroup(inner, surplus, guesses) : null;
      }
      if (argument == null) {
        return null;
      }
      taken[i] = argument;
    }
    for (int i = taken.length; i < given.length; i++) {
      surplus.add(given[i]);
    }
    return new Call(call.callee(), taken, false, null, call.pass(), call.span());
  }
}
