package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.runtime.host.HostFunction;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.CharValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between Java's values and a script's. Lists are copied, cycles and all. */
public final class JavaValues {
  private final Map<Object, Object> copies = new IdentityHashMap<>();

  /** The lists that are still to be filled, so that depth costs no stack. */
  private final Deque<Runnable> unfilled = new ArrayDeque<>();

  private JavaValues() {}

  /** The script's value for a Java one, which is known to the script by {@code name}. */
  public static Value toValue(String name, @Nullable Object plain, Context context) {
    Value simple = simpleValue(name, plain, context);
    if (simple != null) {
      return simple;
    }
    JavaValues converter = new JavaValues();
    return converter.finish(converter.value(name, plain, context));
  }

  /** Integer, Double, BigDecimal, String, Character, Boolean, List, Map, null or a function. */
  public static @Nullable Object toJava(Value value) {
    if (!(value instanceof ListValue list)) {
      return simpleJava(value);
    }
    JavaValues converter = new JavaValues();
    return converter.finish(converter.collection(list));
  }

  /** Whether an object is of a kind that can be converted. What it holds may not be. */
  public static boolean accepts(@Nullable Object plain) {
    return plain == null
        || plain.getClass().isArray()
        || Stream.of(
                Number.class,
                CharSequence.class,
                Boolean.class,
                Character.class,
                Collection.class,
                Map.class,
                HostFunction.class,
                Callable.class)
            .anyMatch(kind -> kind.isInstance(plain));
  }

  private <T> T finish(T result) {
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    return result;
  }

  private static @Nullable Value simpleValue(String name, @Nullable Object plain, Context context) {
    if (plain == null) {
      return NullValue.NULL;
    } else if (plain instanceof Number number) {
      return number(number, context.semantics());
    } else if (plain instanceof Closure function
        && context instanceof Machine machine
        && !machine.canCall(function)) {
      throw Fault.runtime(Wording.quote(name) + " holds a function of another script");
    } else if (plain instanceof Callable function) {
      return function;
    } else if (plain instanceof CharSequence text) {
      return StringValue.of(text.toString());
    } else if (plain instanceof Boolean truth) {
      return BooleanValue.of(truth);
    } else if (plain instanceof Character character) {
      return context.semantics().literal(Node.Literal.Form.CHAR, character.toString());
    }
    return plain instanceof HostFunction function ? new HostCallable(name, function) : null;
  }

  private static Value number(Number number, Semantics semantics) {
    if (number instanceof Double || number instanceof Float) {
      return semantics.fraction(number.doubleValue());
    }
    if (number instanceof BigDecimal exact) {
      return semantics.fractionType() == Type.DECIMAL
          ? DecimalValue.fit(exact)
          : semantics.fraction(exact.doubleValue());
    }
    if (number instanceof BigInteger whole && whole.bitLength() >= Long.SIZE) {
      return number(new BigDecimal(whole), semantics);
    }
    boolean isWhole = (double) number.longValue() == number.doubleValue();
    return isWhole
        ? semantics.number(number.longValue())
        : semantics.fraction(number.doubleValue());
  }

  private Value value(String name, @Nullable Object plain, Context context) {
    Value simple = simpleValue(name, plain, context);
    if (simple != null) {
      return simple;
    }
    Object source = Objects.requireNonNull(plain);
    if (copies.get(source) instanceof ListValue known) {
      return known;
    }
    ListValue list = new ListValue();
    copies.put(source, list);
    unfilled.add(() -> fill(list, name, source, context));
    return list;
  }

  private void fill(ListValue list, String name, Object source, Context context) {
    if (source instanceof Collection<?> items) {
      items.forEach(item -> list.append(value(name, item, context), context));
    } else if (source.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(source); i++) {
        list.append(value(name, Array.get(source, i), context), context);
      }
    } else if (source instanceof Map<?, ?> entries) {
      entries.forEach(
          (key, item) ->
              put(list, toValue(name, key, context), value(name, item, context), context));
    } else {
      String type = source.getClass().getName();
      throw Fault.runtime(Wording.quote(name) + " holds a " + type + ", which no script can use");
    }
  }

  /** A key that is the next index adds an item, so that an array's map converts back to it. */
  private static void put(ListValue list, Value key, Value item, Context context) {
    if (key instanceof NumberValue index && index.isWhole() && index.toLong() == list.size()) {
      list.append(item, context);
    } else {
      list.put(new Key(key, context), item, context);
    }
  }

  private static @Nullable Object simpleJava(Value value) {
    if (value instanceof DoubleValue number) {
      return number.value();
    } else if (value instanceof IntValue number) {
      return number.value();
    } else if (value instanceof DecimalValue number) {
      return number.toBigDecimal();
    } else if (value instanceof StringValue) {
      return value.toString();
    } else if (value instanceof BooleanValue truth) {
      return truth.value();
    } else if (value instanceof CharValue character) {
      return character.value();
    }
    return value instanceof NullValue || value instanceof MysteriousValue ? null : value;
  }

  private @Nullable Object plain(Value value) {
    return value instanceof ListValue list ? collection(list) : simpleJava(value);
  }

  /** A list, or if there are keyed entries, a map whose first keys are the indexes. */
  private Object collection(ListValue list) {
    Object known = copies.get(list);
    if (known != null) {
      return known;
    }
    if (list.entries().isEmpty()) {
      List<@Nullable Object> items = new ArrayList<>(list.size());
      copies.put(list, items);
      unfilled.add(() -> list.items().forEach(item -> items.add(plain(item))));
      return items;
    }
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    copies.put(list, entries);
    unfilled.add(
        () -> {
          list.items().forEach(item -> entries.put(entries.size(), plain(item)));
          list.entries().forEach((key, item) -> entries.put(toJava(key.value()), plain(item)));
        });
    return entries;
  }
}
