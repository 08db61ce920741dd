package dev.patois.language.rockstar.modules;

import dev.patois.semantics.Context;
import dev.patois.value.BooleanValue;
import dev.patois.value.FunctionValue;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;

/** How Rockstar 1 reads any value as a number. */
public final class Coercions {
  private Coercions() {}

  /** The types whose values have to be converted. */
  static List<Type<?>> otherThanNumbers() {
    List<Type<?>> types = new ArrayList<>(Type.ALL);
    types.removeIf(Type.NUMBER::covers);
    return types;
  }

  /** An array becomes its length. Any other value stays. */
  public static Value flat(Value value, Context context) {
    return value instanceof ListValue array ? context.number(SparseLists.length(array)) : value;
  }

  /** The number that a value stands for, or NaN. An array goes by its text. */
  public static double number(Value value, Context context) {
    if (value instanceof NumberValue number) {
      return number.toDouble();
    } else if (value instanceof BooleanValue || value instanceof NullValue) {
      return value == BooleanValue.TRUE ? 1 : 0;
    } else if (value instanceof MysteriousValue || value instanceof FunctionValue) {
      return Double.NaN;
    }
    String text = context.text(value);
    context.spend(text.length());
    return NumberSpellings.whole(text);
  }

  /** The same, but an array goes by its length. */
  static double flatNumber(Value value, Context context) {
    return value instanceof ListValue array ? SparseLists.length(array) : number(value, context);
  }

  public static boolean isAbsent(Value value) {
    return value instanceof NullValue || value instanceof MysteriousValue;
  }
}
