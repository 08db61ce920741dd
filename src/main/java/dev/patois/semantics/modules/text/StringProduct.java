package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.StringValue;

public final class StringProduct implements SemanticsModule {
  @Override
  public String summary() {
    return "A string times a string pairs their characters, one row for each on the right.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(MULTIPLY, STRING, STRING, StringProduct::rows);
  }

  private static StringValue rows(StringValue left, StringValue right, Context context) {
    context.reserve((2L * left.length() + 1) * right.length() - 1);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < right.length() && !left.isEmpty(); row++) {
      context.spend(left.length());
      rows.append(row == 0 ? "" : "\n");
      for (int column = 0; column < left.length(); column++) {
        rows.append(left.charAt(column)).append(right.charAt(row));
      }
    }
    return StringValue.of(rows.toString());
  }
}
