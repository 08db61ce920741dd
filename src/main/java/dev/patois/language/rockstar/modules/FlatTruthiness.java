package dev.patois.language.rockstar.modules;

import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.LIST;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class FlatTruthiness implements SemanticsModule {
  @Override
  public String summary() {
    return "NaN is false like zero, and so is an array with no items, whatever its keys.";
  }

  @Override
  public void define(Rules rules) {
    rules.truth(DOUBLE, number -> Math.abs(number.value()) > 0);
    rules.truth(LIST, array -> SparseLists.length(array) > 0);
  }
}
