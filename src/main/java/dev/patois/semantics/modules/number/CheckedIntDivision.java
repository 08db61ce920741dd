package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.value.Type.INT;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;

public final class CheckedIntDivision implements SemanticsModule {
  @Override
  public String summary() {
    return "Dividing the lowest 32-bit integer by -1 is an error rather than a wrap.";
  }

  @Override
  public void define(Rules rules) {
    rules.partial(
        DIVIDE,
        INT,
        INT,
        (a, b, context) -> {
          if (a.value() == Integer.MIN_VALUE && b.value() == -1) {
            throw Fault.runtime("the quotient of -2147483648 and -1 does not fit in 32 bits");
          }
          return null;
        });
  }
}
