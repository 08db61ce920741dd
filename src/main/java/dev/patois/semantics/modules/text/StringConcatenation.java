package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;

public final class StringConcatenation implements SemanticsModule {
  @Override
  public String summary() {
    return "+ joins the two texts if either side is a string.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, STRING, ANY, Texts::join);
    rules.binary(ADD, ANY, STRING, Texts::join);
  }
}
