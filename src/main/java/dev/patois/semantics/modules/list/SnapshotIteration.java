package dev.patois.semantics.modules.list;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Cursor;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Counter;
import dev.patois.source.Fault;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;

public final class SnapshotIteration implements SemanticsModule {
  @Override
  public String summary() {
    return "A loop goes over what an array, a string or a count held when it began.";
  }

  @Override
  public void define(Rules rules) {
    rules.items(
        LIST,
        (array, context) -> {
          ListValue items = array.copyItems(context);
          return new Counter(items.size(), context) {
            @Override
            public Value item() {
              return items.get((int) index);
            }
          };
        });
    rules.items(
        STRING,
        (text, context) -> {
          StringValue kept = text.copy();
          return new Counter(kept.length(), context) {
            @Override
            public Value item() {
              return StringValue.ofChar(kept.charAt((int) index));
            }
          };
        });
    rules.items(
        NUMBER,
        (count, context) -> {
          if (count.toLong() < 0) {
            throw Fault.runtime("cannot loop " + context.text(count) + " times");
          }
          return new Counter(count.toLong(), context) {
            @Override
            public Value item() {
              return key();
            }
          };
        });
    rules.entries(LIST, SnapshotIteration::entries);
  }

  private static Cursor entries(ListValue array, Context context) {
    context.spend(array.entries().size());
    List<Key> keys = List.copyOf(array.entries().keySet());
    List<Value> values = List.copyOf(array.entries().values());
    return new Counter(values.size(), context) {
      @Override
      public Value item() {
        return values.get((int) index);
      }

      /** A copy, or the loop could change a key in place and lose its entry. */
      @Override
      public Value key() {
        return Lists.deepCopy(keys.get((int) index).value(), Lists.Cycles.REFUSED, context);
      }
    };
  }
}
