package dev.patois.language.rockstar.modules;

import static dev.patois.value.Type.LIST;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.Loans;

public final class ShallowArguments implements SemanticsModule {
  @Override
  public String summary() {
    return "An array is copied one level deep when it is passed, and shared when it is stored.";
  }

  @Override
  public void define(Rules rules) {
    rules.passed(LIST, Loans::lendShallow);
    // This tells `rock` which arrays it must copy.
    rules.stored(
        LIST,
        (array, context) -> {
          array.markAliased();
          return array;
        });
  }
}
