package dev.patois.semantics.modules.text;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.logic.LooseEquality;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.semantics.modules.support.Texts;

public final class TextEquality implements SemanticsModule {
  @Override
  public String summary() {
    return "A string also equals the zero, null or array that it spells.";
  }

  @Override
  public void define(Rules rules) {
    LooseEquality.either(
        rules,
        STRING,
        NUMBER,
        (text, number, context) ->
            text.isEmpty() ? number.isZero() : Numeric.spells(text, number, context));
    LooseEquality.either(
        rules,
        STRING,
        NULL,
        (text, nothing, context) -> text.isEmpty() || Texts.equal(text, nothing, context));
    LooseEquality.either(
        rules,
        STRING,
        LIST,
        (text, array, context) ->
            text.isEmpty() ? array.size() == 0 : Texts.equal(text, array, context));
  }
}
