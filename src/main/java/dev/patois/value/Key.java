package dev.patois.value;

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
