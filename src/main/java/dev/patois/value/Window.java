package dev.patois.value;

import dev.patois.value.NumberValue.Packing;
import dev.patois.value.storage.ListJournal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The items of a list: a part of an array, with room to grow on both sides. Copies share the array,
 * with a {@link ListJournal} of what has been overwritten in it.
 *
 * <p>While the items are all numbers of one {@link Packing}, the array holds their words. The first
 * item of any other kind turns them into objects, and the array stays so.
 */
abstract class Window {
  static final Value[] NO_ITEMS = {};
  private static final long[] NO_WORDS = {};

  /** How the words are read, or null if the items are objects. The other array is empty. */
  @Nullable Packing packing;

  private long[] words = NO_WORDS;
  private @Nullable Value[] objects = NO_ITEMS;

  /** The items stand at {@code head} up to {@code head + size}. */
  private int head;

  int size;

  /** If a copy may share the array: its journal, and how much of that this list knows of. */
  private @Nullable ListJournal<Value> journal;

  private int seen;

  /** Starts afresh, with a copy of these items. */
  final void holdAll(Value[] items) {
    Packing common = items.length == 0 ? null : Packing.of(items[0]);
    for (int i = 1; common != null && i < items.length; i++) {
      common = Packing.of(items[i]) == common ? common : null;
    }
    size = items.length;
    allocate(common, size);
    for (int i = 0; i < size; i++) {
      write(i, items[i]);
    }
  }

  /** Takes the items of another, in constant time. */
  final void share(Window other, Budget budget) {
    other.catchUp();
    other.spareTheNextCopy();
    ListJournal<Value> shared = other.journal;
    // Making the copy is free, but one of the two may pay for it later, where no budget is at hand.
    budget.spend(shared == null ? other.size : shared.takeDebt());
    if (shared == null) {
      shared = new ListJournal<>(other.head, other.head + other.size, budget::spend);
      other.journal = shared;
      other.seen = 0;
    }
    packing = other.packing;
    words = other.words;
    objects = other.objects;
    head = other.head;
    size = other.size;
    journal = shared;
    seen = other.seen;
  }

  /**
   * If the last copy had to leave, to take one more item or a string among its numbers, so would
   * each after it. This list then moves instead, once, to an array that suits them.
   */
  private void spareTheNextCopy() {
    ListJournal<Value> shared = journal;
    if (shared != null && (shared.hasBeenUnpacked() || shared.takeCramped())) {
      if (shared.hasBeenUnpacked()) {
        unpack();
      }
      int spare = Math.min(size / 8 + 1, (Integer.MAX_VALUE - 8 - size) / 2);
      relocate(spare, spare);
    }
  }

  final void measure(Census census) {
    census.addAll(objects);
    census.addOnce(words, (long) Long.BYTES * words.length);
  }

  final Value own(int index) {
    catchUp();
    return read(index);
  }

  final long ownWord(int index) {
    catchUp();
    return words[head + index];
  }

  /** Answers false, and does nothing, unless the word can simply be stored. */
  final boolean replacedWord(int index, Packing kind, long word) {
    if (packing != kind || journal != null) {
      return false;
    }
    words[head + index] = word;
    return true;
  }

  final void replace(int index, Value item) {
    suit(Packing.of(item));
    overwriting(index, 1);
    write(index, item);
  }

  final void addWord(Packing kind, long word, Budget budget) {
    if (packing != kind || journal != null || head + size == words.length) {
      makeRoomBehind(1, kind, budget);
    }
    if (packing == kind) {
      words[head + size++] = word;
    } else {
      objects[head + size++] = kind.unpack(word);
    }
  }

  /** Adds an item that has no word. */
  final void addLast(Value item, Budget budget) {
    if (packing != null || journal != null || head + size == objects.length) {
      makeRoomBehind(1, null, budget);
    }
    objects[head + size++] = item;
  }

  final void addFirst(Value item, Budget budget) {
    suit(Packing.of(item));
    overwriting(-1, 1);
    if (head == 0) {
      grow(1, 0, budget);
    }
    head--;
    size++;
    write(0, item);
  }

  final void addCopies(int count, Value item, Budget budget) {
    if (count > 0) {
      makeRoomBehind(count, Packing.of(item), budget);
      if (packing == null) {
        Arrays.fill(objects, head + size, head + size + count, item);
      } else {
        Arrays.fill(words, head + size, head + size + count, packing.pack(item));
      }
      size += count;
    }
  }

  /** Adds the items of another, which may be this one. */
  final void addAll(Window other, Budget budget) {
    int count = other.size;
    if (count == 0) {
      return;
    }
    makeRoomBehind(count, other.packing, budget);
    other.catchUp();
    if (packing == other.packing) {
      System.arraycopy(other.array(), other.head, array(), head + size, count);
    } else {
      for (int i = 0; i < count; i++) {
        write(size + i, other.read(i));
      }
    }
    size += count;
  }

  final void move(int from, int to, int count) {
    if (count > 0) {
      overwriting(to, count);
      System.arraycopy(array(), head + from, array(), head + to, count);
    }
  }

  /** Lets go of the first item or the last. */
  final void dropEnd(boolean isFirst) {
    if (packing == null && journal == null) {
      objects[isFirst ? head : head + size - 1] = null;
    }
    head += isFirst ? 1 : 0;
    size--;
  }

  @SuppressWarnings("NullAway") // Only the spare room is null.
  private Value read(int index) {
    return packing == null ? objects[head + index] : packing.unpack(words[head + index]);
  }

  private void write(int index, Value item) {
    if (packing == null) {
      objects[head + index] = item;
    } else {
      words[head + index] = packing.pack(item);
    }
  }

  private Object array() {
    return packing == null ? objects : words;
  }

  private int capacity() {
    return words.length + objects.length;
  }

  /** Changes to an empty array that no other list shares. */
  private void allocate(@Nullable Packing kind, int length) {
    packing = kind;
    words = kind == null ? NO_WORDS : new long[length];
    objects = kind != null || length == 0 ? NO_ITEMS : new Value[length];
    head = 0;
    journal = null;
  }

  /** Gets ready for an item of a packing, or of none. */
  private void suit(@Nullable Packing kind) {
    if (capacity() == 0) {
      packing = kind;
      journal = null;
    } else if (packing != null && packing != kind) {
      unpack();
    }
  }

  private void unpack() {
    if (journal != null && packing != null) {
      journal.noteUnpacking(size);
    }
    catchUp();
    Packing kind = packing;
    long[] packed = words;
    int first = head;
    if (kind == null) {
      return;
    }
    // Never an array of no length, which the next number would take for a new list's.
    allocate(null, size + 1);
    for (int i = 0; i < size; i++) {
      objects[i] = kind.unpack(packed[first + i]);
    }
  }

  /** Gets back what this list held, if another has since written to the array that they share. */
  private void catchUp() {
    if (journal != null && journal.length() != seen) {
      restore(journal);
    }
  }

  private void restore(ListJournal<Value> shared) {
    int first = head;
    for (int edit = shared.length() - 1; edit >= seen; edit--) {
      int index = shared.place(edit) - first;
      if (index >= 0 && index < size) {
        if (journal != null) {
          shared.owe(size);
          relocate(0, 0);
        }
        write(index, shared.overwritten(edit));
      }
    }
    seen = shared.length();
  }

  /** Before writing to a shared array: notes what was there, or leaves if that would cost more. */
  private void overwriting(int index, int count) {
    catchUp();
    ListJournal<Value> shared = journal;
    if (shared == null) {
      return;
    }
    int from = head + index;
    if (from < 0 || (long) from + count > capacity() || !shared.hasRoom(count, size)) {
      shared.noteCramped();
      relocate(0, 0);
      return;
    }
    for (int i = index; i < index + count; i++) {
      if (!shared.fills(head + i)) {
        shared.note(head + i, read(i));
      }
    }
    seen = shared.length();
  }

  private void makeRoomBehind(int count, @Nullable Packing kind, Budget budget) {
    suit(kind);
    overwriting(size, count);
    if ((long) head + size + count > capacity()) {
      grow(0, count, budget);
    }
  }

  /** Makes room on one side, and keeps some on the other in case the list grows both ways. */
  private void grow(int inFront, int behind, Budget budget) {
    long needed = (long) size + inFront + behind;
    budget.spend(size);
    int spare = (int) Math.min(size / 2 + 3, (Integer.MAX_VALUE - 8 - needed) / 2);
    relocate(
        inFront > 0 ? inFront + spare : Math.min(head, spare),
        behind > 0 ? behind + spare : Math.min(capacity() - head - size, spare));
  }

  /** Moves the items to an array of their own, with so much room on each side. */
  private void relocate(int front, int back) {
    Object before = array();
    int first = head;
    allocate(packing, front + size + back);
    head = front;
    System.arraycopy(before, first, array(), front, size);
  }
}
