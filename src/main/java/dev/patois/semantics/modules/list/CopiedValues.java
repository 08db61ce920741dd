package dev.patois.semantics.modules.list;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.Loans;

public final class CopiedValues implements SemanticsModule {
  @Override
  public String summary() {
    return "A string is copied when it is stored, and an argument is copied deeply.";
  }

  @Override
  public void define(Rules rules) {
    rules.stored(STRING, (text, context) -> text.copy());
    rules.passed(STRING, (text, context) -> text.copy());
    rules.passed(LIST, (array, context) -> Loans.lend(array, context));
  }
}
