package dev.patois.value;

import dev.patois.value.Loans.Loan;
import dev.patois.value.storage.OrderedTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a list on loan reads its original, which does not change meanwhile. A list or a string inside
 * it is copied as it is read, and remembered, so that reading it again gives the same one.
 */
final class View {
  private final ListValue original;
  private final Loan loan;
  private final ListValue list;

  /** The parts that have been handed out, by index, or by the complement of an entry's place. */
  private @Nullable Map<Integer, Value> parts;

  /** Most callees look at one row of a table, so the first part is kept without a map. */
  private @Nullable Value firstPart;

  private int firstPlace;

  View(ListValue original, Loan loan) {
    this.original = original;
    this.loan = loan;
    this.list = ListValue.through(this, original.size());
  }

  ListValue original() {
    return original;
  }

  ListValue list() {
    return list;
  }

  Loan loan() {
    return loan;
  }

  boolean isUnchanged() {
    return loan.isUnchanged();
  }

  /** Whether the original holds nothing that can change. */
  boolean isFlat() {
    return Objects.requireNonNull(original.member).isFlat();
  }

  Value item(int index) {
    Value item = original.own(index);
    return canChange(item) ? part(index, item) : item;
  }

  @Nullable Value entry(Key key) {
    OrderedTable table = original.table();
    int place = table == null ? -1 : table.find(key.stored());
    Value entry = table == null || place < 0 ? null : Key.valueAt(table, place);
    return entry != null && canChange(entry) ? part(~place, entry) : entry;
  }

  private boolean canChange(Value value) {
    return (value instanceof ListValue || value instanceof StringValue) && !isFlat();
  }

  private Value part(int place, Value value) {
    Value part = handedOut(place);
    if (part != null) {
      return part;
    }
    part = copyOf(value);
    if (firstPart == null) {
      firstPart = part;
      firstPlace = place;
    } else {
      parts = parts == null ? new HashMap<>(4) : parts;
      parts.put(place, part);
    }
    return part;
  }

  private @Nullable Value handedOut(int place) {
    return place == firstPlace ? firstPart : parts == null ? null : parts.get(place);
  }

  private Value copyOf(Value value) {
    if (value instanceof StringValue text) {
      StringValue copy = text.copy();
      copy.keeper = loan;
      return copy;
    }
    return value instanceof ListValue inner ? new View(inner, loan).list : value;
  }

  /** Makes this, and every view inside it, an ordinary list. */
  void settle() {
    Deque<View> pending = new ArrayDeque<>(2);
    for (View next = this; next != null; next = pending.poll()) {
      if (next.list.view != null) {
        next.copy(pending);
      }
    }
    loan.settled(this);
  }

  private void copy(Deque<View> pending) {
    loan.budget.spend(original.entryCount() + (isFlat() ? 1L : list.size()));
    Value[] items = new Value[isFlat() ? 0 : list.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = take(i, original.own(i), pending);
    }
    OrderedTable entries = original.table();
    entries = entries == null ? null : entries.copy();
    for (int i = 0; entries != null && !isFlat() && i < entries.size(); i++) {
      if (entries.valueAt(i) instanceof Value entry) {
        entries.setValueAt(i, take(~i, entry, pending));
      }
    }
    list.fill(items, entries);
    if (isFlat()) {
      list.share(original, loan.budget);
      list.member = Objects.requireNonNull(original.member).twin();
    }
    list.view = null;
  }

  private Value take(int place, Value value, Deque<View> pending) {
    Value handedOut = canChange(value) ? handedOut(place) : null;
    Value part = handedOut == null ? copyOf(value) : handedOut;
    if (part instanceof ListValue inner && inner.view != null) {
      pending.add(inner.view);
    }
    return part;
  }
}
