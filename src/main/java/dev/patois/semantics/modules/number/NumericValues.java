package dev.patois.semantics.modules.number;

import static dev.patois.value.Type.NUMBER;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.semantics.modules.support.Operators;
import dev.patois.value.Type;

public final class NumericValues implements SemanticsModule {
  @Override
  public String summary() {
    return "Booleans, null and arrays count as numbers: 1 or 0, 0, and the length.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : Operators.NUMERIC) {
      Shortcut asNumbers = Shortcut.asNumbers(op, Numeric::count);
      for (Type<?> left : Numeric.TYPES) {
        for (Type<?> right : Numeric.TYPES) {
          if (left != NUMBER || right != NUMBER) {
            rules.binary(op, left, right, asNumbers);
          }
        }
      }
    }
  }
}
