package dev.patois.semantics.modules.list;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.FUNCTION;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.MYSTERIOUS;
import static dev.patois.value.Type.NULL;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.source.Fault;
import dev.patois.value.CharValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Objects;

public final class ArrayIndexing implements SemanticsModule {
  @Override
  public String summary() {
    return "An array is a list that grows to fit, and a hash for every other kind of key.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(INDEX, LIST, ANY, Shortcut.ofItem(ArrayIndexing::read));
    rules.write(LIST, ANY, new Shortcut.SetsItem<>(ArrayIndexing::write));
    rules.step(LIST, ANY, ArrayIndexing::inner);
    for (Type<?> plain : List.of(MYSTERIOUS, NULL, BOOLEAN, FUNCTION)) {
      rules.binary(INDEX, plain, ANY, (itself, key, context) -> itself);
    }
  }

  /** The place in the list that a key means, or a negative number if it means the hash. */
  private static long place(Value key) {
    return key instanceof NumberValue index && index.isWhole() ? index.toLong() : -1;
  }

  private static Value read(ListValue array, Value key, Context context) {
    long place = place(key);
    if (place >= 0 && place < array.size()) {
      return array.get((int) place);
    } else if (place >= 0 && !array.hasNumberedEntries()) {
      return MysteriousValue.MYSTERIOUS;
    }
    Value found = array.get(new Key(key, context));
    if (found == null && key instanceof StringValue text && text.length() == 1) {
      // A host's key may be a Character, which a language without chars can write only as a string.
      found = array.get(new Key(new CharValue(text.charAt(0)), context));
    }
    return Objects.requireNonNullElse(found, MysteriousValue.MYSTERIOUS);
  }

  private static Value write(ListValue array, Value key, Value element, Context context) {
    long place = place(key);
    if (place < 0 || (place >= array.size() && array.hasNumberedEntries())) {
      array.put(
          new Key(
              key instanceof ListValue ? Lists.deepCopy(key, Lists.Cycles.REFUSED, context) : key,
              context),
          element,
          context);
    } else if (place < array.size()) {
      array.set((int) place, element);
    } else {
      array.padTo(place, NullValue.NULL, context);
      array.append(element, context);
    }
    return array;
  }

  private static Value inner(ListValue array, Value key, Context context) {
    Value found = read(array, key, context);
    if (found instanceof NullValue || found instanceof MysteriousValue) {
      found = new ListValue();
      write(array, key, found, context);
    } else if (!(found instanceof ListValue)) {
      throw Fault.runtime("cannot assign inside this element: it is " + context.typeName(found));
    }
    return found;
  }
}
