package dev.patois.semantics.modules.notation;

import static dev.patois.value.Type.FUNCTION;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.NestedText;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Map;

public final class ArrayNotation implements SemanticsModule {
  private static final int SHORTEST_ELIDED_RUN = 5;

  @Override
  public String summary() {
    return "The types are number and array. An array is written with its keys: [ 1; \"k\": 2 ].";
  }

  @Override
  public void define(Rules rules) {
    rules.typeName(NUMBER, "number");
    rules.typeName(LIST, "array");
    rules.text(FUNCTION, (function, context) -> "closure: " + function.name() + " => value");
    rules.text(
        LIST,
        (array, context) ->
            NestedText.of(
                array,
                ArrayNotation::layOut,
                item -> item instanceof StringValue ? "\"" + item + "\"" : context.text(item),
                () -> {
                  throw Lists.holdsItself("print");
                },
                context));
  }

  private static void layOut(ListValue array, NestedText out) {
    out.literal("[");
    int next = 0;
    while (next < array.size()) {
      out.literal(next == 0 ? " " : ", ");
      int nulls = nullsAt(array, next);
      if (nulls >= SHORTEST_ELIDED_RUN) {
        out.literal(" ... ");
        next += nulls;
      } else {
        out.element(array.get(next++));
      }
    }
    String separator = array.size() == 0 ? " " : "; ";
    for (Map.Entry<Key, Value> entry : array.entries().entrySet()) {
      out.literal(separator);
      out.element(entry.getKey().value());
      out.literal(": ");
      out.element(entry.getValue());
      separator = "; ";
    }
    out.literal(" ]");
  }

  private static int nullsAt(ListValue array, int start) {
    int end = start;
    while (end < array.size() && array.get(end) instanceof NullValue) {
      end++;
    }
    return end - start;
  }
}
