package dev.patois.semantics.modules.list;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class ListAppend implements SemanticsModule {
  @Override
  public String summary() {
    return "+ changes a list in place: the other operand joins it on the side where it stood.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, LIST, LIST, (list, other, context) -> list.appendAll(other, context));
    rules.binary(ADD, LIST, ANY, (list, item, context) -> list.append(item, context));
    rules.binary(ADD, ANY, LIST, (item, list, context) -> list.prepend(item, context));
  }
}
