package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class ShortTypeNames implements SemanticsModule {
  @Override
  public String summary() {
    return "The types are int, dec and str.";
  }

  @Override
  public void define(Rules rules) {
    rules.typeName(INT, "int");
    rules.typeName(DOUBLE, "dec");
    rules.typeName(STRING, "str");
  }
}
