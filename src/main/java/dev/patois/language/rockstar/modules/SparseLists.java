package dev.patois.language.rockstar.modules;

import dev.patois.source.Fault;
import dev.patois.value.Budget;
import dev.patois.value.DoubleValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;

/**
 * Arrays that a song may write to at any position, such as a billion. Items far beyond the end of
 * the list are kept among the keyed entries, under their numbers, and so is the length then. A
 * song's own keys are all strings.
 */
public final class SparseLists {
  /** Up to this position, a list is padded rather than made sparse. */
  private static final long NEAR = 1 << 24;

  private static final Key LENGTH = new Key(NullValue.NULL, Budget.UNLIMITED);

  private SparseLists() {}

  public static long length(ListValue array) {
    return array.entryCount() > 0 && array.get(LENGTH) instanceof DoubleValue length
        ? length.toLong()
        : array.size();
  }

  /** The item at a position that is not negative. A gap holds mysterious. */
  public static Value get(ListValue array, long place) {
    if (place < array.size()) {
      return array.get((int) place);
    }
    Value far = place < length(array) ? array.get(keyOf(place)) : null;
    return far == null ? MysteriousValue.MYSTERIOUS : far;
  }

  static void set(ListValue array, long place, Value item, Budget budget) {
    if (place < array.size()) {
      array.set((int) place, item);
    } else if (isSparse(array) || place > Math.max(NEAR, 2L * array.size())) {
      array.put(keyOf(place), item, budget);
      array.put(LENGTH, new DoubleValue((double) Math.max(length(array), place + 1)), budget);
    } else {
      if (place > array.size()) {
        array.padTo(place, MysteriousValue.MYSTERIOUS, budget);
      }
      array.append(item, budget);
    }
  }

  public static void append(ListValue array, Value item, Budget budget) {
    if (isSparse(array)) {
      set(array, length(array), item, budget);
    } else {
      array.append(item, budget);
    }
  }

  /** The array, for work that goes through all of its positions. */
  public static ListValue dense(ListValue array) {
    if (isSparse(array)) {
      throw Fault.limit("an array of " + length(array) + " positions is too long to go through");
    }
    return array;
  }

  private static boolean isSparse(ListValue array) {
    return array.entryCount() > 0 && array.get(LENGTH) != null;
  }

  private static Key keyOf(long place) {
    return new Key(new DoubleValue((double) place), Budget.UNLIMITED);
  }
}
