package dev.patois.semantics.modules.cast;

import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;

public final class PlainBooleanCasts implements SemanticsModule {
  @Override
  public String summary() {
    return "Only the string TRUE casts to true, and so does every double but zero.";
  }

  @Override
  public void define(Rules rules) {
    rules.cast(STRING, BOOLEAN, (text, context) -> BooleanValue.of(Casts.spellsTrue(text)));
    rules.cast(DOUBLE, BOOLEAN, (number, context) -> BooleanValue.of(!number.isZero()));
  }
}
