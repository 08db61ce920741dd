package dev.patois.value;

import dev.patois.value.NumberValue.Packing;
import dev.patois.value.storage.OrderedTable;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value used as the key of an entry. Keys match by type and value, and lists by contents. */
public final class Key implements Comparable<Key> {
  private final Value value;
  private final Budget budget;
  private final int hash;

  /** A key for looking an entry up. Use a copy of a mutable value for one that is to be kept. */
  public Key(Value value, Budget budget) {
    this.value = value;
    this.budget = budget;
    this.hash = hash(value, budget);
  }

  public Value value() {
    return value;
  }

  /** What a table keeps for this key. Its characters or its number stand for a simple one. */
  Object stored() {
    return value instanceof StringValue
        ? value.toString()
        : value instanceof ListValue ? this : value;
  }

  private static Key ofStored(Object stored) {
    return stored instanceof Key key
        ? key
        : new Key(
            stored instanceof String text ? StringValue.of(text) : (Value) stored,
            Budget.UNLIMITED);
  }

  /** The value at a place of a table, which keeps a number as a word under its packing. */
  static Value valueAt(OrderedTable table, int place) {
    Object kept = table.valueAt(place);
    return kept instanceof Packing packing ? packing.unpack(table.wordAt(place)) : (Value) kept;
  }

  /** A table of stored keys and values, as a map that cannot be changed. */
  static Map<Key, Value> asMap(OrderedTable table) {
    List<Map.Entry<Key, Value>> entries =
        new AbstractList<>() {
          @Override
          public Map.Entry<Key, Value> get(int place) {
            return Map.entry(ofStored(table.keyAt(place)), valueAt(table, place));
          }

          @Override
          public int size() {
            return table.size();
          }
        };
    return new AbstractMap<>() {
      @Override
      public Set<Map.Entry<Key, Value>> entrySet() {
        return new AbstractSet<>() {
          @Override
          public Iterator<Map.Entry<Key, Value>> iterator() {
            return entries.iterator();
          }

          @Override
          public int size() {
            return table.size();
          }
        };
      }

      @Override
      public @Nullable Value get(Object key) {
        int place = key instanceof Key wanted ? table.find(wanted.stored()) : -1;
        return place < 0 ? null : valueAt(table, place);
      }

      @Override
      public boolean containsKey(Object key) {
        return get(key) != null;
      }
    };
  }

  private static int hash(Value value, Budget budget) {
    if (!(value instanceof ListValue list)) {
      budget.spend(value instanceof StringValue text ? text.length() : 1);
      return value.hashCode();
    }
    // One level deep is enough to spread keys, and cannot go round a cycle.
    int hash = list.entryCount();
    for (int i = 0; i < list.size(); i++) {
      Value item = list.get(i);
      hash = hash * 31 + (item instanceof ListValue inner ? inner.size() : hash(item, budget));
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that
        && hash == that.hash
        && (value instanceof ListValue
            ? Lists.equal(value, that.value, Value::equals, Lists.Cycles.REFUSED, budget)
            : value.equals(that.value));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Orders strings, so that a hash table stays fast on keys chosen to collide. */
  @Override
  public int compareTo(Key other) {
    return value instanceof StringValue && other.value instanceof StringValue
        ? CharSequence.compare((StringValue) value, (StringValue) other.value)
        : Integer.compare(value.type().index(), other.value.type().index());
  }
}
