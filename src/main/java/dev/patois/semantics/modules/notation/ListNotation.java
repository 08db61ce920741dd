package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.semantics.NestedText;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.CharValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

public final class ListNotation implements SemanticsModule {
  @Override
  public String summary() {
    return "The types are number, list and none. A shown list quotes its strings and chars.";
  }

  @Override
  public void define(Rules rules) {
    rules.typeName(NUMBER, "number");
    rules.typeName(NULL, "none");
    rules.text(NULL, (nothing, context) -> "None");
    rules.display(
        LIST,
        (list, context) -> NestedText.bracketed(list, item -> quoted(item, context), context));
  }

  private static String quoted(Value item, Context context) {
    if (!(item instanceof StringValue || item instanceof CharValue)) {
      return context.display(item);
    }
    String quote = item instanceof CharValue ? "'" : "\"";
    String escaped =
        item.toString()
            .replace("\\", "\\\\")
            .replace("\n", "\\n")
            .replace("\t", "\\t")
            .replace("\0", "\\0")
            .replace(quote, "\\" + quote);
    return quote + escaped + quote;
  }
}
