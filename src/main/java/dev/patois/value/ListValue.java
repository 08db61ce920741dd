package dev.patois.value;

import dev.patois.value.NumberValue.Packing;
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
 * <p>So does copying. Copies are {@link Window}s on one array, and a deep copy starts out as a
 * {@link View}.
 */
public final class ListValue extends Window implements Value {
  private @Nullable OrderedTable entries;
  private boolean isAliased;

  /** What this list reads through, while it is an unchanged copy on loan. */
  @Nullable View view;

  /** Its place in a family, once it or a list that holds it has been lent. */
  @Nullable Member member;

  public static ListValue of(Value... items) {
    ListValue list = new ListValue();
    list.holdAll(items);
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

  /**
   * The word of the item at an index, or none unless the list keeps it in that packing. Internal.
   */
  public long word(int index, Packing wanted) {
    // A view has no packing of its own.
    Window source = packing == wanted || view == null ? this : view.original();
    return source.packing == wanted && index >= 0 && index < size
        ? source.ownWord(index)
        : Packing.NONE;
  }

  // A number is passed on as its word, so that the JIT can do without the caller's object.

  public void set(int index, Value item) {
    Packing kind = Packing.of(item);
    if (kind == null) {
      setObject(index, item);
    } else {
      setWord(index, kind, kind.pack(item));
    }
  }

  /** Sets an item to the number that a word stands for. Internal. */
  public void setWord(int index, Packing kind, long word) {
    Objects.checkIndex(index, size);
    changing();
    if (!replacedWord(index, kind, word)) {
      replace(index, kind.unpack(word));
    }
  }

  private void setObject(int index, Value item) {
    Objects.checkIndex(index, size);
    admit(item);
    replace(index, item);
  }

  /** The items as they are now. */
  public List<Value> items() {
    ListValue source = readable();
    Value[] items = new Value[size];
    for (int i = 0; i < items.length; i++) {
      items[i] = source.own(i);
    }
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  public ListValue append(Value item, Budget budget) {
    budget.reserve(size + 1L);
    Packing kind = Packing.of(item);
    if (kind == null) {
      admit(item);
      addLast(item, budget);
    } else {
      changing();
      addWord(kind, kind.pack(item), budget);
    }
    return this;
  }

  public ListValue prepend(Value item, Budget budget) {
    budget.reserve(size + 1L);
    admit(item);
    addFirst(item, budget);
    return this;
  }

  /** Appends the items that the other list, which may be this one, has now. */
  public ListValue appendAll(ListValue other, Budget budget) {
    beforeGrowing(other.size, budget);
    ListValue source = other.readable();
    for (int i = 0; member != null && source.packing == null && i < source.size; i++) {
      admit(source.own(i));
    }
    addAll(source, budget);
    return this;
  }

  /** Lengthens the list to a size, with copies of the padding. */
  public void padTo(long newSize, Value padding, Budget budget) {
    admit(padding);
    beforeGrowing(newSize - size, budget);
    addCopies((int) newSize - size, padding, budget);
  }

  private void beforeGrowing(long count, Budget budget) {
    budget.reserve(size + count);
    budget.spend(count);
    changing();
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
    if (index < behind) {
      move(0, 1, index);
    } else {
      move(index + 1, index, behind);
    }
    dropEnd(index < behind);
    return removed;
  }

  /** Removes every item. */
  public void clear() {
    changing();
    holdAll(NO_ITEMS);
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

  /** Takes these as its items and entries, as it stops being a view. */
  void fill(Value[] ownItems, @Nullable OrderedTable ownEntries) {
    holdAll(ownItems);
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
    return entries == null || place < 0 ? null : Key.valueAt(entries, place);
  }

  public void put(Key key, Value value, Budget budget) {
    admit(value);
    if (entries == null) {
      entries = new OrderedTable();
    }
    Object stored = key.stored();
    int place = entries.find(stored);
    if (place < 0) {
      budget.reserve(entries.size() + 1L);
      place = entries.size();
      entries.add(stored, NullValue.NULL);
    }
    Packing kind = Packing.of(value);
    if (kind == null) {
      entries.setValueAt(place, value);
    } else {
      entries.setWordAt(place, kind, kind.pack(value));
    }
  }

  @Nullable OrderedTable table() {
    return entries;
  }

  /** A list whose own array holds these items now. */
  private ListValue readable() {
    View through = view;
    if (through != null && through.isFlat()) {
      return through.original();
    }
    Loans.keep(this);
    return this;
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

  @Override
  public Type<ListValue> type() {
    return Type.LIST;
  }

  @Override
  public String toString() {
    return "list of " + size;
  }
}
