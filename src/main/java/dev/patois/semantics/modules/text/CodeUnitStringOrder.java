package dev.patois.semantics.modules.text;

import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;

public final class CodeUnitStringOrder implements SemanticsModule {
  @Override
  public String summary() {
    return "Two strings are compared by their UTF-16 code units.";
  }

  @Override
  public void define(Rules rules) {
    rules.equality(STRING, STRING, Texts::equal);
    rules.ordering(STRING, STRING, Texts::compare);
  }
}
