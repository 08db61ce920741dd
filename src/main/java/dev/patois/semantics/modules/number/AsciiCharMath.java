package dev.patois.semantics.modules.number;

import static dev.patois.ast.UnaryOp.AS_NUMBER;
import static dev.patois.ast.UnaryOp.NEGATE;
import static dev.patois.value.Type.CHAR;
import static dev.patois.value.Type.NUMBER;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.modules.support.Operators;
import dev.patois.value.CharValue;
import dev.patois.value.Value;

public final class AsciiCharMath implements SemanticsModule {
  @Override
  public String summary() {
    return "A char counts as its code in arithmetic and comparisons.";
  }

  @Override
  public void define(Rules rules) {
    for (BinaryOp op : Operators.NUMERIC) {
      Shortcut byCode = Shortcut.asNumbers(op, character -> ((CharValue) character).value());
      rules.binary(op, CHAR, CHAR, byCode);
      rules.binary(op, CHAR, NUMBER, byCode);
      rules.binary(op, NUMBER, CHAR, byCode);
    }
    rules.unary(NEGATE, CHAR, (a, context) -> context.apply(NEGATE, code(a, context)));
    rules.unary(AS_NUMBER, CHAR, AsciiCharMath::code);
  }

  private static Value code(CharValue character, Context context) {
    return context.number(character.value());
  }
}
