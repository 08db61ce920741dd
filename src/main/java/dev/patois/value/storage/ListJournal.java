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
  /** Why a list left for an array of its own. */
  public enum Departure {
    /** The array or the journal was full. */
    CRAMPED,
    /** It took an item that has no word. */
    UNPACKED
  }

  private static final int[] NO_PLACES = {};

  private int[] places = NO_PLACES;
  private final List<T> overwritten = new ArrayList<>();
  private int length;
  private long debt;
  private @Nullable Departure departure;

  /** No list can see a place outside of these. */
  private int filledFrom;

  private int filledTo;

  public ListJournal(int filledFrom, int filledTo) {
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

  /** Notes that a list has left, and how much copying that took which it has not reported. */
  public void noteDeparture(Departure why, int copied) {
    departure = why;
    owe(copied);
  }

  /** Why a list last left, if one has since this was last asked. */
  public @Nullable Departure takeDeparture() {
    Departure last = departure;
    departure = null;
    return last;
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
