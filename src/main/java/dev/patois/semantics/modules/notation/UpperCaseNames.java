package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class UpperCaseNames implements SemanticsModule {
  @Override
  public String summary() {
    return "The types are INTEGER, DOUBLE, STRING, BOOL and NULL, and TRUE is written so.";
  }

  @Override
  public void define(Rules rules) {
    rules.typeName(INT, "INTEGER");
    rules.typeName(DOUBLE, "DOUBLE");
    rules.typeName(STRING, "STRING");
    rules.typeName(BOOLEAN, "BOOL");
    rules.typeName(NULL, "NULL");
    rules.typeName(LIST, "ARRAY");
    rules.text(BOOLEAN, (value, context) -> value.value() ? "TRUE" : "FALSE");
    rules.text(NULL, (value, context) -> "NULL");
  }
}
