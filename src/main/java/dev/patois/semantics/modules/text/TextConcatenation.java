package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.value.Type.ANY;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;

public final class TextConcatenation implements SemanticsModule {
  @Override
  public String summary() {
    return "+ joins the texts of any two values.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, ANY, ANY, Texts::join);
  }
}
