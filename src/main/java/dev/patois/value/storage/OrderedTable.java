package dev.patois.value.storage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that keeps its keys in the order in which they came, and never loses one. It is a
 * few flat arrays, which the collector passes over far more quickly than a node for each entry.
 */
public final class OrderedTable {
  /** Keys that lie in a longer run than this were chosen to collide. */
  private static final int LONGEST_RUN = 256;

  private Object[] keys = new Object[4];
  private Object[] values = new Object[4];
  private int size;

  /** A word that goes with each value, so that a number needs no object. Null until one does. */
  private long @Nullable [] words;

  /** Each slot is zero, or a key's hash above its place plus one. At most half are in use. */
  private long[] slots = new long[8];

  /** Takes over from the slots if keys collide, as it orders those that do. */
  private @Nullable Map<Object, Integer> places;

  public int size() {
    return size;
  }

  public Object keyAt(int place) {
    return keys[place];
  }

  public Object valueAt(int place) {
    return values[place];
  }

  public void setValueAt(int place, Object value) {
    values[place] = value;
  }

  public long wordAt(int place) {
    return Objects.requireNonNull(words)[place];
  }

  /** Sets a word, with a value that says how to read it. */
  public void setWordAt(int place, Object kind, long word) {
    if (words == null) {
      words = new long[values.length];
    }
    words[place] = word;
    // Storing a reference gives the collector work, even if it is the same one.
    if (values[place] != kind) {
      values[place] = kind;
    }
  }

  /** The place of a key, or -1. */
  public int find(Object key) {
    if (places != null) {
      return places.getOrDefault(key, -1);
    }
    int hash = key.hashCode();
    for (int at = first(hash); slots[at] != 0; at = at + 1 & slots.length - 1) {
      int place = (int) slots[at] - 1;
      if ((int) (slots[at] >> Integer.SIZE) == hash && key.equals(keys[place])) {
        return place;
      }
    }
    return -1;
  }

  /** Adds a key that is not there yet. */
  public void add(Object key, Object value) {
    if (size == keys.length) {
      grow();
    }
    keys[size] = key;
    values[size++] = value;
    if (places != null) {
      places.put(key, size - 1);
    } else if (occupy((long) key.hashCode() << Integer.SIZE | size) > LONGEST_RUN) {
      places = new HashMap<>();
      for (int place = 0; place < size; place++) {
        places.put(keys[place], place);
      }
    }
  }

  private int first(int hash) {
    return hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  /** Fills the first free slot for an entry, and answers how many it had to pass. */
  private int occupy(long entry) {
    int passed = 0;
    int at = first((int) (entry >> Integer.SIZE));
    for (; slots[at] != 0; passed++) {
      at = at + 1 & slots.length - 1;
    }
    slots[at] = entry;
    return passed;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    words = words == null ? null : Arrays.copyOf(words, 2 * size);
    long[] old = slots;
    slots = new long[places == null ? 4 * size : 0];
    for (long entry : old) {
      if (entry != 0 && places == null) {
        occupy(entry);
      }
    }
  }

  public OrderedTable copy() {
    OrderedTable copy = new OrderedTable();
    copy.keys = keys.clone();
    copy.values = values.clone();
    copy.words = words == null ? null : words.clone();
    copy.slots = slots.clone();
    copy.size = size;
    copy.places = places == null ? null : new HashMap<>(places);
    return copy;
  }
}
