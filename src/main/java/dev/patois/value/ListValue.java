package dev.patois.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mutable list, held by reference, with keyed entries on the side for languages whose arrays are
 * hashes too. Adding or removing at either end takes amortised constant time.
 */
public final class ListValue implements Value {
  private static final Value[] NO_ITEMS = {};

  /** The items stand at {@code head} up to {@code head + size}, with room on both sides. */
  private Value[] items = NO_ITEMS;

  private int head;
  private int size;

  /**
   * Whether a copy may be looking at the same array. Either list may still take the empty slot
   * after its end, which the other cannot see; any other change moves it to an array of its own
   * first.
   */
  private boolean isShared;

  private @Nullable Map<Key, Value> entries;

  public static ListValue of(Value... items) {
    ListValue list = new ListValue();
    list.items = items.clone();
    list.size = items.length;
    return list;
  }

  public int size() {
    return size;
  }

  public Value get(int index) {
    return items[head + Objects.checkIndex(index, size)];
  }

  public void set(int index, Value item) {
    unshare();
    items[head + Objects.checkIndex(index, size)] = item;
  }

  /** The items as they are now. */
  public List<Value> items() {
    return Collections.unmodifiableList(
        Arrays.asList(Arrays.copyOfRange(items, head, head + size)));
  }

  public ListValue append(Value item, Budget budget) {
    if (head + size == items.length || (isShared && items[head + size] != null)) {
      makeRoom(0, 1, budget);
    }
    budget.reserve(size + 1L);
    items[head + size++] = item;
    return this;
  }

  public ListValue prepend(Value item, Budget budget) {
    if (head == 0 || isShared) {
      makeRoom(1, 0, budget);
    }
    budget.reserve(size + 1L);
    items[--head] = item;
    size++;
    return this;
  }

  /** Appends the items that the other list, which may be this one, has now. */
  public ListValue appendAll(ListValue other, Budget budget) {
    int count = other.size;
    ensureRoomBehind(count, budget);
    System.arraycopy(other.items, other.head, items, head + size, count);
    size += count;
    return this;
  }

  /** Lengthens the list to a size, with copies of the padding. */
  public void padTo(long newSize, Value padding, Budget budget) {
    ensureRoomBehind(newSize - size, budget);
    Arrays.fill(items, head + size, head + (int) newSize, padding);
    size = (int) newSize;
  }

  public void insert(int index, Value item, Budget budget) {
    Objects.checkIndex(index, size + 1);
    append(item, budget);
    unshare();
    budget.spend(size - index);
    System.arraycopy(items, head + index, items, head + index + 1, size - index - 1);
    items[head + index] = item;
  }

  /** Removes an item, moving whichever side of the list is shorter. */
  public Value remove(int index, Budget budget) {
    Value removed = get(index);
    unshare();
    budget.spend(Math.min(index, size - index));
    size--;
    if (index < size - index) {
      System.arraycopy(items, head, items, head + 1, index);
      items[head++] = NullValue.NULL;
    } else {
      System.arraycopy(items, head + index + 1, items, head + index, size - index);
      items[head + size] = NullValue.NULL;
    }
    return removed;
  }

  /** Removes every item. */
  public void clear() {
    items = NO_ITEMS;
    head = 0;
    size = 0;
  }

  /** A new list with the same items, and no keyed entries, in constant time. */
  public ListValue copyItems(Budget budget) {
    // Making the copy is free, but the first change to either list may pay for it.
    budget.spend(size);
    ListValue copy = new ListValue();
    copy.items = items;
    copy.head = head;
    copy.size = size;
    copy.isShared = true;
    isShared = true;
    return copy;
  }

  /** The keyed entries, in the order in which they were first put. */
  public Map<Key, Value> entries() {
    return entries == null ? Map.of() : Collections.unmodifiableMap(entries);
  }

  public @Nullable Value get(Key key) {
    return entries == null ? null : entries.get(key);
  }

  public void put(Key key, Value value, Budget budget) {
    if (entries == null) {
      entries = new LinkedHashMap<>();
    }
    budget.reserve(entries.size() + 1L);
    entries.put(key, value);
  }

  private void ensureRoomBehind(long count, Budget budget) {
    budget.reserve(size + count);
    budget.spend(count);
    if (head + size + count > items.length || isShared) {
      makeRoom(0, (int) count, budget);
    }
  }

  private void unshare() {
    if (isShared) {
      items = items.clone();
      isShared = false;
    }
  }

  /** Makes room on one side, and keeps some on the other in case the list grows both ways. */
  private void makeRoom(int inFront, int behind, Budget budget) {
    long needed = (long) size + inFront + behind;
    budget.reserve(needed);
    budget.spend(size);
    int spare = (int) Math.min(size / 2 + 3, (Integer.MAX_VALUE - 8 - needed) / 2);
    int front = inFront > 0 ? inFront + spare : Math.min(head, spare);
    int back = behind > 0 ? behind + spare : Math.min(items.length - head - size, spare);
    Value[] moved = new Value[front + size + back];
    System.arraycopy(items, head, moved, front, size);
    items = moved;
    isShared = false;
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
