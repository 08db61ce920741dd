package dev.patois.language.blizzard.library;

import dev.patois.runtime.Library;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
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
    rules.builtin(
        Signature.of("WRITE", "Writes the values, with a space between them.", "values..."),
        (values, context) -> write(values, "", context));
    rules.builtin(
        Signature.of(
            "WRITELN", "Writes the values as WRITE does, and then a line break.", "values..."),
        (values, context) -> write(values, "\n", context));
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
