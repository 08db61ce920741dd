package dev.patois.runtime.host;

import dev.patois.semantics.Context;
import dev.patois.value.FunctionValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies a host's collections, arrays and maps into a run, cycles and all. An object that is met
 * twice gives one list. It remembers where each list came from, for the way back.
 */
public final class Importer {
  /** Converts whatever is not a container. */
  public interface Scalars {
    @Nullable Value of(String name, @Nullable Object plain, Context context);
  }

  /** What a list was made from, as it was then. A collection has no keys. */
  static final class Origin {
    final String name;
    final Object source;
    final ListValue list = new ListValue();
    final List<@Nullable Object> keys = new ArrayList<>(0);
    List<@Nullable Object> items = new ArrayList<>(0);
    Map<Key, @Nullable Object> entries = Map.of();
    Map<Key, @Nullable Object> javaKeys = Map.of();

    Origin(String name, Object source) {
      this.name = name;
      this.source = source;
    }
  }

  private final Scalars scalars;
  private final Context context;
  private final Map<Object, Value> copies = new IdentityHashMap<>(4);
  private final Map<ListValue, Origin> origins = new IdentityHashMap<>(4);

  /** A script's copy of a map has no origin, but shares the values that are its keys. */
  private final Map<Value, @Nullable Object> sharedKeys = new IdentityHashMap<>(4);

  /** The lists that are still to be filled, so that depth costs no stack. */
  private final Deque<Origin> unfilled = new ArrayDeque<>(4);

  public Importer(Scalars scalars, Context context) {
    this.scalars = scalars;
    this.context = context;
  }

  public static boolean isContainer(@Nullable Object plain) {
    return plain instanceof Collection
        || plain instanceof Map
        || (plain != null && plain.getClass().isArray());
  }

  /** The script's value for a Java one, which is known to the script by {@code name}. */
  public Value convert(String name, @Nullable Object plain) {
    Value value = begin(name, plain);
    while (!unfilled.isEmpty()) {
      fill(unfilled.remove());
    }
    return value;
  }

  private Value begin(String name, @Nullable Object plain) {
    Value value = scalars.of(name, plain, context);
    if (value != null) {
      return value;
    }
    Object source = Objects.requireNonNull(plain);
    if (!isContainer(source)) {
      String type = source.getClass().getName();
      return Unusable.holding(name, source, "a " + type + ", which no script can use");
    }
    value = copies.get(source);
    if (value == null) {
      value = open(name, source);
      copies.put(source, value);
    }
    return value;
  }

  private Value open(String name, Object source) {
    Origin origin = new Origin(name, source);
    try {
      if (source instanceof Collection<?> items) {
        context.reserve(items.size());
        origin.items = Arrays.asList(items.toArray());
      } else if (source instanceof Map<?, ?> entries) {
        context.reserve(entries.size());
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
          origin.keys.add(entry.getKey());
          origin.items.add(entry.getValue());
        }
      } else {
        context.reserve(Array.getLength(source));
        for (int i = 0; i < Array.getLength(source); i++) {
          origin.items.add(Array.get(source, i));
        }
      }
    } catch (RuntimeException unreadable) {
      // It is too large, or the host's own code failed, as a lazy list does once it is detached.
      return Unusable.failing(name, source, unreadable);
    }
    origins.put(origin.list, origin);
    unfilled.add(origin);
    return origin.list;
  }

  private void fill(Origin origin) {
    if (!origin.keys.isEmpty()) {
      sortOut(origin);
    }
    for (Object item : origin.items) {
      origin.list.append(begin(origin.name, item), context);
    }
    origin.entries.forEach((key, item) -> origin.list.put(key, begin(origin.name, item), context));
  }

  /**
   * Makes items of a map's keys 0, 1, 2 and so on, so that an array's map converts back to it. The
   * rest are entries, the numbered ones first, which is how a module can tell that there are any.
   */
  private void sortOut(Origin origin) {
    Map<Key, @Nullable Object> numbered = new LinkedHashMap<>();
    Map<Key, @Nullable Object> named = new LinkedHashMap<>();
    Key[] byIndex = new Key[origin.keys.size()];
    origin.javaKeys = new HashMap<>();
    for (int i = 0; i < byIndex.length; i++) {
      Object plain = origin.keys.get(i);
      Key key = new Key(wholeKey(origin.name, plain), context);
      long index = key.value() instanceof NumberValue n && n.isWhole() ? n.toLong() : -1;
      Map<Key, @Nullable Object> group = index < 0 ? named : numbered;
      if (group.containsKey(key)) {
        String twice = "two keys that this dialect takes for one: " + plain;
        group.put(key, Unusable.holding(origin.name, origin.source, twice));
      } else {
        group.put(key, origin.items.get(i));
        origin.javaKeys.put(key, plain);
        sharedKeys.put(key.value(), plain);
        if (index >= 0 && index < byIndex.length) {
          byIndex[(int) index] = key;
        }
      }
    }
    origin.keys.clear();
    origin.items.clear();
    for (int i = 0; i < byIndex.length && byIndex[i] != null; i++) {
      origin.keys.add(origin.javaKeys.get(byIndex[i]));
      origin.items.add(numbered.remove(byIndex[i]));
    }
    numbered.putAll(named);
    origin.entries = numbered;
  }

  /** A key is hashed at once, so a list that serves as one cannot wait its turn to be filled. */
  private Value wholeKey(String name, @Nullable Object plain) {
    if (!isContainer(plain)) {
      return begin(name, plain);
    }
    return new Importer(scalars, context).convert(name, plain);
  }

  @Nullable Origin originOf(ListValue list) {
    return origins.get(list);
  }

  Collection<Origin> origins() {
    return origins.values();
  }

  /** The host's own object for a key, or else the fallback. */
  @Nullable Object javaKey(@Nullable Origin origin, Key key, @Nullable Object fallback) {
    return origin == null
        ? sharedKeys.getOrDefault(key.value(), fallback)
        : origin.javaKeys.getOrDefault(key, fallback);
  }

  /** Whether a value is still the one that was made from a Java object. Lists may have changed. */
  public boolean cameFrom(@Nullable Value value, @Nullable Object plain) {
    if (value instanceof ListValue) {
      return copies.get(plain) == value;
    } else if (value instanceof Unusable unusable) {
      return unusable == plain || unusable.plain() == plain;
    } else if (value instanceof FunctionValue) {
      return value == plain || (value instanceof HostFunction.Wrapper made && made.wraps(plain));
    }
    return value != null && value.equals(scalars.of("", plain, context));
  }
}
