package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.semantics.NestedText;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.CharValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Map;
import java.util.function.Function;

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
    rules.text(LIST, (list, context) -> written(list, context::text, context));
    rules.display(LIST, (list, context) -> written(list, item -> quoted(item, context), context));
  }

  private static String written(ListValue list, Function<Value, String> leaf, Context context) {
    return NestedText.of(list, ListNotation::layOut, leaf, () -> "[...]", context);
  }

  /** Only a host's map has entries. They follow the items, as in {@code [5, pears: 2]}. */
  private static void layOut(ListValue list, NestedText out) {
    out.literal("[");
    String separator = "";
    for (int i = 0; i < list.size(); i++, separator = ", ") {
      out.literal(separator);
      out.element(list.get(i));
    }
    for (Map.Entry<Key, Value> entry : list.entries().entrySet()) {
      out.literal(separator);
      out.element(entry.getKey().value());
      out.literal(": ");
      out.element(entry.getValue());
      separator = ", ";
    }
    out.literal("]");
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
