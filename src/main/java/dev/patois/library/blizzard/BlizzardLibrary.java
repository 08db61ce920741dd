package dev.patois.library.blizzard;

import dev.patois.runtime.Library;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.StringJoiner;

/** {@code WRITE} and {@code WRITELN}. */
public final class BlizzardLibrary implements Library {
  @Override
  public String name() {
    return "blizzard";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin("WRITE", Builtin.atLeast(0, (values, context) -> write(values, "", context)));
    rules.builtin("WRITELN", Builtin.atLeast(0, (values, context) -> write(values, "\n", context)));
  }

  private static Value write(Value[] values, String end, Context context) {
    StringJoiner line = new StringJoiner(" ", "", end);
    for (Value value : values) {
      context.reserve(line.add(context.text(value)).length());
    }
    context.print(line.toString());
    return NullValue.NULL;
  }
}
