package dev.patois.semantics.modules.text;

import dev.patois.ast.Node;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.StringValue;

public final class SpacelessLiterals implements SemanticsModule {
  @Override
  public String summary() {
    return "Every space is dropped from text that is written in code.";
  }

  @Override
  public void define(Rules rules) {
    rules.literal(Node.Literal.Form.STRING, text -> StringValue.of(text.replace(" ", "")));
  }
}
