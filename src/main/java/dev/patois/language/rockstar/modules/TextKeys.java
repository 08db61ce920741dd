package dev.patois.language.rockstar.modules;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.MYSTERIOUS;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.value.CharValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class TextKeys implements SemanticsModule {
  /** JavaScript's arrays end here. */
  private static final long LAST_PLACE = 0xFFFF_FFFEL;

  private static final int MOST_DIGITS = 10;

  @Override
  public String summary() {
    return "An array's key is its index as text, so 1 and \"1\" agree. Strings cannot be changed.";
  }

  @Override
  public void define(Rules rules) {
    for (Type<?> absent : List.of(NULL, MYSTERIOUS)) {
      rules.binary(INDEX, ANY, absent, (container, none) -> container);
      rules.write(ANY, absent, (container, none, value, context) -> value);
    }
    rules.binary(INDEX, LIST, ANY, Shortcut.ofItem(TextKeys::read));
    rules.binary(INDEX, STRING, NUMBER, TextKeys::character);
    rules.binary(INDEX, ANY, ANY, (itself, key) -> itself);
    rules.write(LIST, ANY, new Shortcut.SetsItem<>(TextKeys::write));
  }

  private static Value read(ListValue array, Value index, Context context) {
    long place = place(index, context);
    if (isItem(array, index, place)) {
      return array.get((int) place);
    }
    Value found =
        place >= 0
            ? SparseLists.get(array, place)
            : array.get(new Key(context.string(index), context));
    if (found == null || found == MysteriousValue.MYSTERIOUS) {
      Key key = hostsKey(array, index, place, context);
      found = key == null ? null : array.get(key);
    }
    return found == null ? MysteriousValue.MYSTERIOUS : found;
  }

  private static boolean isItem(ListValue array, Value index, long place) {
    return index instanceof NumberValue && place >= 0 && place < array.size();
  }

  /** The key under which a host's map has this entry, if it is not one that a song would make. */
  private static @Nullable Key hostsKey(ListValue array, Value index, long place, Context context) {
    if (array.entries().isEmpty()) {
      return null;
    }
    Value own =
        index instanceof StringValue text && text.length() == 1
            ? new CharValue(text.charAt(0))
            : index;
    List<Value> forms =
        place >= 0
            ? List.of(new DoubleValue((double) place), context.string(index))
            : own instanceof StringValue ? List.of() : List.of(own);
    for (Value form : forms) {
      Key key = new Key(form, context);
      if (array.get(key) != null) {
        return key;
      }
    }
    return null;
  }

  private static Value write(ListValue array, Value index, Value item, Context context) {
    long place = place(index, context);
    Key known = isItem(array, index, place) ? null : hostsKey(array, index, place, context);
    if (known != null) {
      array.put(known, item, context);
    } else if (place >= 0) {
      SparseLists.set(array, place, item, context);
    } else {
      array.put(new Key(context.string(index).copy(), context), item, context);
    }
    return array;
  }

  /** The position that an index spells in the plain way, or a negative number if it is a key. */
  private static long place(Value index, Context context) {
    long place;
    if (index instanceof NumberValue number) {
      place = number.isWhole() ? number.toLong() : -1;
    } else {
      StringValue text = context.string(index);
      int length = text.length();
      place = length == 0 || length > MOST_DIGITS || (length > 1 && text.charAt(0) == '0') ? -1 : 0;
      for (int i = 0; i < length && place >= 0; i++) {
        char digit = text.charAt(i);
        place = digit >= '0' && digit <= '9' ? place * 10 + (digit - '0') : -1;
      }
    }
    return place > LAST_PLACE ? -1 : place;
  }

  private static Value character(StringValue text, NumberValue index) {
    long place = index.toLong();
    return index.isWhole() && place >= 0 && place < text.length()
        ? StringValue.ofChar(text.charAt((int) place))
        : MysteriousValue.MYSTERIOUS;
  }
}
