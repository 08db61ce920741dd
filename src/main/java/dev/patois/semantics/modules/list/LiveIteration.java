package dev.patois.semantics.modules.list;

import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Counter;
import dev.patois.source.Fault;
import dev.patois.value.CharValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;

public final class LiveIteration implements SemanticsModule {
  @Override
  public String summary() {
    return "A loop over a list sees replaced elements, and fails if the length changes.";
  }

  @Override
  public void define(Rules rules) {
    rules.items(
        LIST,
        (list, context) -> {
          if (list.entryCount() > 0) {
            // A host's map, whose entries a loop would otherwise miss in silence.
            List<Value> all = new ArrayList<>(list.items());
            all.addAll(list.entries().values());
            return new Counter(all.size(), context) {
              @Override
              public Value item() {
                return all.get((int) index);
              }
            };
          }
          int length = list.size();
          return new Counter(length, context) {
            @Override
            public Value item() {
              return list.get((int) index);
            }

            @Override
            public boolean advance() {
              if (list.size() != length) {
                throw Fault.runtime("the list changed its length during the loop");
              }
              return super.advance();
            }
          };
        });
    rules.items(
        STRING,
        (text, context) ->
            new Counter(text.length(), context) {
              @Override
              public Value item() {
                return new CharValue(text.charAt((int) index));
              }
            });
  }
}
