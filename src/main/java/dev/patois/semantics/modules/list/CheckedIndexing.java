package dev.patois.semantics.modules.list;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.CharValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

public final class CheckedIndexing implements SemanticsModule {
  @Override
  public String summary() {
    return "A list or string takes a whole index within its length, and a host's map its keys."
        + " Only a list can be written.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(INDEX, LIST, NUMBER, Shortcut.ofItem(CheckedIndexing::item));
    rules.partial(INDEX, LIST, ANY, CheckedIndexing::entry);
    rules.binary(
        INDEX,
        STRING,
        NUMBER,
        (text, index) -> new CharValue(text.charAt(checked(index, text.length()))));
    rules.write(LIST, NUMBER, new Shortcut.SetsItem<>(CheckedIndexing::write));
  }

  private static Value write(ListValue list, NumberValue index, Value element, Context context) {
    list.set(checked(index, list.size()), element);
    return list;
  }

  private static Value item(ListValue list, NumberValue index, Context context) {
    double exact = index.toDouble();
    int place = (int) exact;
    if (place == exact && place >= 0 && place < list.size()) {
      return list.get(place);
    }
    Value entry = entry(list, index, context);
    if (entry == null) {
      throw refused(index, list.size());
    }
    return entry;
  }

  /** The entry for a key, or null if the list is not one that a host made from a map. */
  private static @Nullable Value entry(ListValue list, Value key, Context context) {
    if (list.entryCount() == 0) {
      return null;
    }
    Value entry = list.get(new Key(key, context));
    if (entry == null) {
      throw Fault.runtime("there is no entry for the key " + Wording.quote(context.text(key)));
    }
    return entry;
  }

  private static int checked(NumberValue index, int length) {
    double exact = index.toDouble();
    int place = (int) exact;
    if (place != exact || place < 0 || place >= length) {
      throw refused(index, length);
    }
    return place;
  }

  private static Fault refused(NumberValue index, int length) {
    String reason =
        index.isWhole() ? "is out of range: the length is " + length : "is not a whole number";
    return Fault.runtime("the index " + index + " " + reason);
  }
}
