package dev.patois.semantics.modules.logic;

import static dev.patois.ast.UnaryOp.NOT;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.MYSTERIOUS;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.value.BooleanValue;

public final class LooseTruthiness implements SemanticsModule {
  @Override
  public String summary() {
    return "Zero, empty strings and arrays, null and mysterious are false. All else is true.";
  }

  @Override
  public void define(Rules rules) {
    rules.truth(BOOLEAN, Shortcut.SAME);
    rules.truth(NUMBER, number -> !number.isZero());
    rules.truth(STRING, text -> !text.isEmpty());
    rules.truth(LIST, array -> array.size() > 0 || array.entryCount() > 0);
    rules.truth(NULL, nothing -> false);
    rules.truth(MYSTERIOUS, mysterious -> false);
    rules.truth(ANY, other -> true);
    rules.unary(NOT, BOOLEAN, (value, context) -> BooleanValue.of(!value.value()));
    rules.unary(NOT, ANY, (value, context) -> BooleanValue.of(!context.truth(value)));
  }
}
