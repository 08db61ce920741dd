package dev.patois.value;

import dev.patois.value.storage.ListJournal;
import dev.patois.value.storage.OrderedTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mutable list, held by reference, with keyed entries on the side for languages whose arrays are
 * hashes too. Adding or removing at either end takes amortised constant time.
 *
 * <p>So does copying. Copies share one array, with a {@link ListJournal} of what has been
 * overwritten in it, and a deep copy starts out as a {@link View}.
 */
public final class ListValue implements Value {
  private static final Value[] NO_ITEMS = {};

  /** The items stand at {@code head} up to {@code head + size}. The room on both sides is null. */
  private @Nullable Value[] items = NO_ITEMS;

  private int head;
  private int size;
  private @Nullable OrderedTable entries;

  /** If a copy may share the array: its journal, and how much of that this list knows of. */
  private @Nullable ListJournal<Value> journal;

  private int seen;
  private boolean isAliased;

  /** What this list reads through, while it is an unchanged copy on loan. */
  @Nullable View view;

  /** Its place in a family, once it or a list that holds it has been lent. */
  @Nullable Member member;

  public static ListValue of(Value... items) {
    ListValue list = new ListValue();
    list.items = items.clone();
    list.size = items.length;
    for (Value item : items) {
      Loans.keep(item);
    }
    return list;
  }

  static ListValue through(View view, int size) {
    ListValue list = new ListValue();
    list.view = view;
    list.size = size;
    return list;
  }

  public int size() {
    return size;
  }

  public Value get(int index) {
    Objects.checkIndex(index, size);
    return view == null ? own(index) : view.item(index);
  }

  @SuppressWarnings("NullAway") // Only the spare room is null.
  Value own(int index) {
    catchUp();
    return items[head + index];
  }

  public void set(int index, Value item) {
    Objects.checkIndex(index, size);
    admit(item);
    if (journal != null) {
      overwriting(index, 1);
    }
    items[head + index] = item;
  }

  /** The items as they are now. */
  public List<Value> items() {
    ListValue source = readable();
    return Collections.unmodifiableList(
        Arrays.asList(Arrays.copyOfRange(source.items, source.head, source.head + size)));
  }

  public ListValue append(Value item, Budget budget) {
    budget.reserve(size + 1L);
    admit(item);
    if (journal != null) {
      overwriting(size, 1);
    }
    if (head + size == items.length) {
      makeRoom(0, 1, budget);
    }
    items[head + size++] = item;
    return this;
  }

  public ListValue prepend(Value item, Budget budget) {
    budget.reserve(size + 1L);
    admit(item);
    if (journal != null) {
      overwriting(-1, 1);
    }
    if (head == 0) {
      makeRoom(1, 0, budget);
    }
    items[--head] = item;
    size++;
    return this;
  }

  /** Appends the items that the other list, which may be this one, has now. */
  public ListValue appendAll(ListValue other, Budget budget) {
    int count = other.size;
    ensureRoomBehind(count, budget);
    ListValue source = other.readable();
    for (int i = 0; member != null && i < count; i++) {
      admit(source.own(i));
    }
    System.arraycopy(source.items, source.head, items, head + size, count);
    size += count;
    return this;
  }

  /** Lengthens the list to a size, with copies of the padding. */
  public void padTo(long newSize, Value padding, Budget budget) {
    admit(padding);
    ensureRoomBehind(newSize - size, budget);
    Arrays.fill(items, head + size, head + (int) newSize, padding);
    size = (int) newSize;
  }

  /** Adds an item, moving whichever side of the list is shorter. */
  public void insert(int index, Value item, Budget budget) {
    Objects.checkIndex(index, size + 1);
    int behind = size - index;
    budget.spend(Math.min(index, behind));
    if (index < behind) {
      prepend(item, budget);
      move(1, 0, index);
    } else {
      append(item, budget);
      move(index, index + 1, behind);
    }
    set(index, item);
  }

  /** Removes an item, moving whichever side of the list is shorter. */
  public Value remove(int index, Budget budget) {
    changing();
    Value removed = get(index);
    int behind = size - index - 1;
    budget.spend(Math.min(index, behind));
    boolean movesFront = index < behind;
    if (movesFront) {
      move(0, 1, index);
    } else {
      move(index + 1, index, behind);
    }
    if (journal == null) {
      items[movesFront ? head : head + size - 1] = null;
    }
    head += movesFront ? 1 : 0;
    size--;
    return removed;
  }

  /** Removes every item. */
  public void clear() {
    changing();
    items = NO_ITEMS;
    journal = null;
    head = 0;
    size = 0;
  }

  /** A new list with the same items, and no keyed entries, in constant time. */
  public ListValue copyItems(Budget budget) {
    ListValue copy = new ListValue();
    copy.share(readable(), budget);
    return copy;
  }

  /** A new list with the same items and keyed entries. Only the entries take time to copy. */
  public ListValue copy(Budget budget) {
    ListValue copy = copyItems(budget);
    budget.spend(entryCount());
    OrderedTable table = entryCount() == 0 ? null : readable().entries;
    copy.entries = table == null ? null : table.copy();
    return copy;
  }

  /** Notes that more than one place may hold this list. */
  public void markAliased() {
    isAliased = true;
  }

  /**
   * Whether it was marked. One that was not can be changed where a language asks for a changed
   * copy.
   */
  public boolean isAliased() {
    return isAliased;
  }

  /** Takes the items of a list that is no view. */
  void share(ListValue other, Budget budget) {
    other.catchUp();
    ListJournal<Value> shared = other.journal;
    // Making the copy is free, but one of the two may pay for it later, where no budget is at hand.
    budget.spend(shared == null ? other.size : shared.takeDebt());
    if (shared == null) {
      shared = new ListJournal<>();
      other.journal = shared;
      other.seen = 0;
    }
    items = other.items;
    head = other.head;
    size = other.size;
    journal = shared;
    seen = other.seen;
  }

  /** Takes these as its items and entries, as it stops being a view. */
  void fill(@Nullable Value[] ownItems, @Nullable OrderedTable ownEntries) {
    items = ownItems;
    entries = ownEntries;
  }

  /** The keyed entries, in the order in which they were first put. */
  public Map<Key, Value> entries() {
    if (entryCount() == 0) {
      return Map.of();
    }
    Loans.keep(this);
    return Key.asMap(Objects.requireNonNull(entries));
  }

  /** The number of keyed entries. */
  public int entryCount() {
    OrderedTable own = view == null ? entries : view.original().entries;
    return own == null ? 0 : own.size();
  }

  /** Whether the first keyed entry has an index for its key, which only a host's map can have. */
  public boolean hasNumberedEntries() {
    OrderedTable own = view == null ? entries : view.original().entries;
    return own != null
        && own.keyAt(0) instanceof NumberValue key
        && key.isWhole()
        && key.toLong() >= 0;
  }

  public @Nullable Value get(Key key) {
    if (view != null) {
      return view.entry(key);
    }
    int place = entries == null ? -1 : entries.find(key.stored());
    return entries == null || place < 0 ? null : (Value) entries.valueAt(place);
  }

  public void put(Key key, Value value, Budget budget) {
    admit(value);
    if (entries == null) {
      entries = new OrderedTable();
    }
    Object stored = key.stored();
    int place = entries.find(stored);
    if (place >= 0) {
      entries.setValueAt(place, value);
    } else {
      budget.reserve(entries.size() + 1L);
      entries.add(stored, value);
    }
  }

  @Nullable OrderedTable table() {
    return entries;
  }

  /** The array, which other lists may share. */
  @Nullable Value[] storage() {
    return items;
  }

  /** A list whose own array holds these items now. */
  private ListValue readable() {
    View through = view;
    ListValue source = this;
    if (through != null && through.isFlat()) {
      source = through.original();
    } else {
      Loans.keep(this);
    }
    source.catchUp();
    return source;
  }

  /** Before any change: a view becomes a list, and any view of this list gets its own copy. */
  private void changing() {
    if (view != null) {
      view.settle();
    }
    if (member != null) {
      member.beforeWrite();
    }
  }

  private void admit(Value item) {
    Loans.keep(item);
    changing();
    if (member != null) {
      member.adopt(item);
    }
  }

  /** Gets back what this list held, if another has since written to the array that they share. */
  private void catchUp() {
    ListJournal<Value> shared = journal;
    if (shared != null && shared.length() != seen) {
      @Nullable Value[] restored = shared.restore(items, head, size, seen);
      seen = shared.length();
      if (restored != items) {
        moveTo(restored);
      }
    }
  }

  private void moveTo(@Nullable Value[] exactly) {
    items = exactly;
    head = 0;
    journal = null;
  }

  /** Before writing to a shared array: notes what was there, or leaves if that would cost more. */
  private void overwriting(int index, int count) {
    catchUp();
    ListJournal<Value> shared = journal;
    if (shared == null) {
      return;
    }
    int from = head + index;
    if (from >= 0 && (long) from + count <= items.length && shared.note(items, from, count, size)) {
      seen = shared.length();
    } else {
      moveTo(Arrays.copyOfRange(items, head, head + size));
    }
  }

  private void move(int from, int to, int count) {
    if (count > 0) {
      overwriting(to, count);
      System.arraycopy(items, head + from, items, head + to, count);
    }
  }

  private void ensureRoomBehind(long count, Budget budget) {
    budget.reserve(size + count);
    budget.spend(count);
    changing();
    overwriting(size, (int) count);
    if (head + size + count > items.length) {
      makeRoom(0, (int) count, budget);
    }
  }

  /** Makes room on one side, and keeps some on the other in case the list grows both ways. */
  private void makeRoom(int inFront, int behind, Budget budget) {
    long needed = (long) size + inFront + behind;
    budget.spend(size);
    int spare = (int) Math.min(size / 2 + 3, (Integer.MAX_VALUE - 8 - needed) / 2);
    int front = inFront > 0 ? inFront + spare : Math.min(head, spare);
    int back = behind > 0 ? behind + spare : Math.min(items.length - head - size, spare);
    @Nullable Value[] moved = new Value[front + size + back];
    System.arraycopy(items, head, moved, front, size);
    moveTo(moved);
    head = front;
  }

  @Override
  public Type<ListValue> type() {
    return Type.LIST;
  }

  @Override
  public String toString() {
    return "list of " + size;
  }
}
