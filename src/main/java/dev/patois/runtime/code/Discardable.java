package dev.patois.runtime.code;

import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.value.Value;

/** The body of a built-in that has a cheaper form, for a call whose result nobody uses. */
public record Discardable(Builtin.Body body, Builtin.Body withoutResult) implements Builtin.Body {
  @Override
  public Value call(Value[] arguments, Context context) {
    return body.call(arguments, context);
  }
}
