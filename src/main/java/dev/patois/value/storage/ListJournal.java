package dev.patois.value.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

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
  private final LongConsumer spend;
  private boolean isCramped;
  private boolean hasBeenUnpacked;

  /** No list can see a place outside of these. */
  private int filledFrom;

  private int filledTo;

  /**
   * @param spend reports work to the run that shared the array
   */
  public ListJournal(int filledFrom, int filledTo, LongConsumer spend) {
    this.spend = spend;
    this.filledFrom = filledFrom;
    this.filledTo = filledTo;
  }

  public int length() {
    return length;
  }

  /** False once the journal would be long enough to have paid for a copy of a list of some size. */
  public boolean hasRoom(int edits, int size) {
    return (long) length + edits <= size / 8 + 1;
  }

  /** Takes a place into use, and answers whether this is the first time. */
  public boolean fills(int place) {
    boolean isNew = place < filledFrom || place >= filledTo;
    filledFrom = Math.min(filledFrom, place);
    filledTo = Math.max(filledTo, place + 1);
    return isNew;
  }

  /** Notes what is about to be overwritten. */
  public void note(int place, T before) {
    if (length == places.length) {
      places = Arrays.copyOf(places, 2 * length + 4);
    }
    places[length++] = place;
    overwritten.add(before);
  }

  public int place(int edit) {
    return places[edit];
  }

  public T overwritten(int edit) {
    return overwritten.get(edit);
  }

  /** Notes that a list has left, as the array or this journal was full. */
  public void noteCramped() {
    isCramped = true;
  }

  /** Whether one has since this was last asked. */
  public boolean takeCramped() {
    boolean was = isCramped;
    isCramped = false;
    return was;
  }

  /** Notes that a list is about to make objects of so many words. It fails if a limit is met. */
  public void noteUnpacking(int size) {
    spend.accept(size);
    hasBeenUnpacked = true;
  }

  public boolean hasBeenUnpacked() {
    return hasBeenUnpacked;
  }

  public void owe(int copied) {
    debt += copied;
  }

  /** The copying that no budget has heard of yet. */
  public long takeDebt() {
    long owed = debt;
    debt = 0;
    return owed + 1;
  }
}
