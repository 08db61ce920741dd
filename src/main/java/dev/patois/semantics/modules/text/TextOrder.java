package dev.patois.semantics.modules.text;

import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;

public final class TextOrder implements SemanticsModule {
  @Override
  public String summary() {
    return "If either side is a string, the two texts are ordered by code unit.";
  }

  @Override
  public void define(Rules rules) {
    rules.ordering(STRING, ANY, Texts::compare);
    rules.ordering(ANY, STRING, Texts::compare);
  }
}
