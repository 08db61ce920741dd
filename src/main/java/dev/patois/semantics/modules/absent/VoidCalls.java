package dev.patois.semantics.modules.absent;

import static dev.patois.ast.BinaryOp.ARITHMETIC;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.NULL;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;

public final class VoidCalls implements SemanticsModule {
  @Override
  public String summary() {
    return "A call that returns nothing has no value to show, store, print or compute with.";
  }

  @Override
  public void define(Rules rules) {
    rules.unshown(NULL);
    rules.typeName(NULL, "void");
    rules.display(NULL, (nothing, context) -> "");
    rules.stored(
        NULL,
        (nothing, context) -> {
          throw used();
        });
    rules.text(
        NULL,
        (nothing, context) -> {
          throw used();
        });
    for (BinaryOp op : ARITHMETIC) {
      rules.binary(
          op,
          NULL,
          ANY,
          (left, right) -> {
            throw used();
          });
      rules.binary(
          op,
          ANY,
          NULL,
          (left, right) -> {
            throw used();
          });
    }
  }

  private static Fault used() {
    return Fault.runtime("cannot use the result of a call that gives no value");
  }
}
