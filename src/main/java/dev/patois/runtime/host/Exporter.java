package dev.patois.runtime.host;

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
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a script's values out to Java, cycles and all. A list that is met twice is one list. */
public final class Exporter {
  private final @Nullable Importer importer;

  /** When variables are being handed back, the host's lists that the run has changed. */
  private final @Nullable Set<ListValue> changed;

  private final Map<ListValue, Object> copies = new IdentityHashMap<>(4);

  /** The lists that are still to be filled, so that depth costs no stack. */
  private final Deque<Runnable> unfilled = new ArrayDeque<>(4);

  /** Copies everything. The importer, if there was one, knows the maps and their keys. */
  public Exporter(@Nullable Importer importer) {
    this(importer, null);
  }

  /** Gives the host its own objects back, where the run did not change or could not use them. */
  Exporter(@Nullable Importer importer, @Nullable Set<ListValue> changed) {
    this.importer = importer;
    this.changed = changed;
  }

  /** Integer, Double, BigDecimal, String, Character, Boolean, List, Map, null or a function. */
  public @Nullable Object convert(Value value) {
    Object plain = begin(value);
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    return plain;
  }

  /** Converts anything but a list. */
  public static @Nullable Object scalar(Value value) {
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
    } else if (value instanceof Unusable unusable) {
      throw unusable.refusal();
    }
    return value instanceof NullValue || value instanceof MysteriousValue ? null : value;
  }

  private @Nullable Object begin(Value value) {
    if (value instanceof ListValue list) {
      Object known = copies.get(list);
      return known == null ? open(list) : known;
    }
    return changed != null && value instanceof Unusable unusable ? unusable.plain() : scalar(value);
  }

  /** A list, or if it was a map or has keyed entries, a map whose first keys are the indexes. */
  private Object open(ListValue list) {
    Importer.Origin origin = importer == null ? null : importer.originOf(list);
    if (origin != null && changed != null && !changed.contains(list)) {
      return origin.source;
    }
    if (list.entries().isEmpty() && (origin == null || !(origin.source instanceof Map))) {
      List<@Nullable Object> items = new ArrayList<>(list.size());
      copies.put(list, items);
      unfilled.add(() -> list.items().forEach(item -> items.add(begin(item))));
      return items;
    }
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    copies.put(list, entries);
    unfilled.add(() -> fill(entries, list, origin));
    return entries;
  }

  private void fill(
      Map<@Nullable Object, @Nullable Object> entries,
      ListValue list,
      Importer.@Nullable Origin origin) {
    List<@Nullable Object> indexes = origin == null ? List.of() : origin.keys;
    boolean usesLongs = origin != null && usesLongs(origin);
    for (int i = 0; i < list.size(); i++) {
      entries.put(i < indexes.size() ? indexes.get(i) : index(i, usesLongs), begin(list.get(i)));
    }
    for (Map.Entry<Key, Value> entry : list.entries().entrySet()) {
      Object key = key(origin, entry.getKey(), usesLongs);
      // The items may have grown past a numbered entry. Mere padding does not hide it.
      if (entries.get(key) == null) {
        entries.put(key, begin(entry.getValue()));
      }
    }
  }

  /** Whether a numbered key that the script adds should be a Long, like those that were there. */
  private boolean usesLongs(Importer.Origin origin) {
    if (!origin.keys.isEmpty() || origin.entries.isEmpty()) {
      return !origin.keys.isEmpty() && origin.keys.get(0) instanceof Long;
    }
    return key(origin, origin.entries.keySet().iterator().next(), false) instanceof Long;
  }

  private @Nullable Object key(Importer.@Nullable Origin origin, Key key, boolean usesLongs) {
    Value value = key.value();
    Object plain =
        value instanceof NumberValue n
                && n.isWhole()
                && n.toLong() >= 0
                && n.toLong() < Long.MAX_VALUE
            ? index(n.toLong(), usesLongs)
            : new Exporter(null, changed).convert(value);
    return importer == null ? plain : importer.javaKey(origin, key, plain);
  }

  private static Object index(long index, boolean asLong) {
    if (asLong || index != (int) index) {
      return index;
    }
    return (int) index;
  }
}
