package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Value;

public final class OccurrenceDivision implements SemanticsModule {
  @Override
  public String summary() {
    return "Dividing by a string counts how often it occurs in the left text.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(DIVIDE, ANY, STRING, OccurrenceDivision::count);
  }

  private static Value count(Value whole, StringValue part, Context context) {
    String text = context.text(whole);
    String sought = part.toString();
    int count = 0;
    int at = sought.isEmpty() ? -1 : Strings.indexOf(text, sought, 0, context);
    while (at >= 0) {
      count++;
      at = Strings.indexOf(text, sought, at + sought.length(), context);
    }
    return context.number(count);
  }
}
