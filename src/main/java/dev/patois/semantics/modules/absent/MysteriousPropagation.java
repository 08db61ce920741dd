package dev.patois.semantics.modules.absent;

import static dev.patois.ast.BinaryOp.ARITHMETIC;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.MYSTERIOUS;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class MysteriousPropagation implements SemanticsModule {
  @Override
  public String summary() {
    return "Arithmetic on mysterious gives mysterious.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : ARITHMETIC) {
      rules.binary(op, MYSTERIOUS, ANY, (mysterious, other) -> mysterious);
      rules.binary(op, ANY, MYSTERIOUS, (other, mysterious) -> mysterious);
    }
  }
}
