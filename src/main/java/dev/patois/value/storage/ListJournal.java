package dev.patois.value.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has been overwritten in an array that several lists share. The list that writes goes on in
 * place, and another pays for a copy only if it is used again. Most never are: the copy that {@code
 * append} gave, or the one that a finished loop went over.
 */
public final class ListJournal<T> {
  private static final int[] NO_PLACES = {};

  private int[] places = NO_PLACES;
  private final List<T> overwritten = new ArrayList<>();
  private int length;
  private long debt;

  public int length() {
    return length;
  }

  /**
   * Notes what a list of some size is about to overwrite. It answers false once the journal would
   * be long enough to have paid for a copy.
   */
  public boolean note(@Nullable T[] items, int from, int count, int size) {
    if ((long) length + count > size / 8 + 1) {
      return false;
    }
    for (int place = from; place < from + count; place++) {
      T before = items[place];
      // No list can see a place that has never been filled.
      if (before != null) {
        if (length == places.length) {
          places = Arrays.copyOf(places, 2 * length + 4);
        }
        places[length++] = place;
        overwritten.add(before);
      }
    }
    return true;
  }

  /**
   * A part of the array as it was at an earlier length of the journal, or the array itself if that
   * part is untouched.
   */
  public @Nullable T[] restore(@Nullable T[] items, int head, int size, int earlier) {
    @Nullable T[] restored = items;
    for (int i = length - 1; i >= earlier; i--) {
      if (places[i] >= head && places[i] < head + size) {
        if (restored == items) {
          restored = Arrays.copyOfRange(items, head, head + size);
          debt += size;
        }
        restored[places[i] - head] = overwritten.get(i);
      }
    }
    return restored;
  }

  /** The copying that no budget has heard of yet. */
  public long takeDebt() {
    long owed = debt;
    debt = 0;
    return owed + 1;
  }
}
