package dev.patois.value;

import dev.patois.source.Fault;
import dev.patois.value.storage.OrderedTable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Compares and copies nested lists. Neither recurses, so depth is no danger. */
public final class Lists {
  /** What to do on meeting a list that holds itself. */
  public enum Cycles {
    /** Treat the second meeting as already dealt with. */
    FOLLOWED,
    /** Stop with a limit error, as the walk would never end. */
    REFUSED
  }

  /**
   * A comparison remembers the pairs that took this much work to find equal, or lists that share
   * their parts would take exponential time. Remembering every pair would take too much memory.
   */
  private static final int WORK_WORTH_REMEMBERING = 256;

  private record Pair(ListValue left, ListValue right) {}

  /** A pair of lists being walked in step: the items, and then the entries of the left one. */
  private static final class Walk {
    final Pair pair;
    final Iterator<Map.Entry<Key, Value>> entries;
    int next;
    long workBefore;

    Walk(Pair pair) {
      this.pair = pair;
      this.entries =
          pair.left.entryCount() == 0
              ? Collections.emptyIterator()
              : pair.left.entries().entrySet().iterator();
    }
  }

  private Lists() {}

  /** Whether two values are lists of one shape whose other values match, from the front. */
  public static boolean equal(
      Value left, Value right, BiPredicate<Value, Value> matches, Cycles cycles, Budget budget) {
    if (left instanceof ListValue && right instanceof ListValue) {
      return equalLists(left, right, matches, cycles, budget);
    }
    budget.spend(
        left instanceof StringValue text && right instanceof StringValue other
            ? Math.min(text.length(), other.length()) + 1L
            : 1);
    return matches.test(left, right);
  }

  private static boolean equalLists(
      Value left, Value right, BiPredicate<Value, Value> matches, Cycles cycles, Budget budget) {
    Deque<Walk> walks = new ArrayDeque<>();
    Set<Pair> open = new HashSet<>();
    Set<Pair> knownEqual = new HashSet<>();
    long work = 0;
    Value first = left;
    Value second = right;
    while (true) {
      long cost = first instanceof StringValue text ? text.length() + 1L : 1;
      budget.spend(cost);
      work += cost;
      if (first instanceof ListValue one && second instanceof ListValue other) {
        if (one.size() != other.size() || one.entryCount() != other.entryCount()) {
          return false;
        }
        Pair pair = new Pair(one, other);
        if (open.contains(pair) && cycles == Cycles.REFUSED) {
          throw holdsItself("compare");
        }
        if (!knownEqual.contains(pair) && open.add(pair)) {
          walks.push(new Walk(pair));
          walks.getFirst().workBefore = work;
        }
      } else if (second == null || !matches.test(first, second)) {
        return false;
      }
      while (!walks.isEmpty() && isFinished(walks.getFirst())) {
        Walk finished = walks.pop();
        open.remove(finished.pair);
        if (work - finished.workBefore >= WORK_WORTH_REMEMBERING) {
          knownEqual.add(finished.pair);
        }
      }
      if (walks.isEmpty()) {
        return true;
      }
      Walk walk = walks.getFirst();
      if (walk.next < walk.pair.left.size()) {
        first = walk.pair.left.get(walk.next);
        second = walk.pair.right.get(walk.next++);
      } else {
        Map.Entry<Key, Value> entry = walk.entries.next();
        first = entry.getValue();
        second = walk.pair.right.get(entry.getKey());
      }
    }
  }

  /** A copy that shares no list or string with the original. */
  public static Value deepCopy(Value original, Cycles cycles, Budget budget) {
    if (!(original instanceof ListValue root)) {
      return original instanceof StringValue text ? text.copy() : original;
    }
    if (root.entryCount() == 0 && isFlat(root, budget)) {
      return root.copyItems(budget);
    }
    ListValue rootCopy = new ListValue();
    Deque<Walk> walks = new ArrayDeque<>(List.of(new Walk(new Pair(root, rootCopy))));
    Map<ListValue, ListValue> open = new IdentityHashMap<>(Map.of(root, rootCopy));
    while (!walks.isEmpty()) {
      budget.spend(1);
      Walk walk = walks.getFirst();
      if (isFinished(walk)) {
        open.remove(walks.pop().pair.left);
        continue;
      }
      Map.Entry<Key, Value> entry = walk.next < walk.pair.left.size() ? null : walk.entries.next();
      Value item = entry == null ? walk.pair.left.get(walk.next++) : entry.getValue();
      Value copy;
      if (item instanceof ListValue inner) {
        ListValue innerCopy = open.get(inner);
        if (innerCopy == null) {
          innerCopy = new ListValue();
          open.put(inner, innerCopy);
          walks.push(new Walk(new Pair(inner, innerCopy)));
        } else if (cycles == Cycles.REFUSED) {
          throw holdsItself("copy");
        }
        copy = innerCopy;
      } else {
        copy = deepCopy(item, cycles, budget);
      }
      if (entry == null) {
        walk.pair.right.append(copy, budget);
      } else {
        walk.pair.right.put(entry.getKey(), copy, budget);
      }
    }
    return rootCopy;
  }

  private static boolean isFlat(ListValue list, Budget budget) {
    budget.spend(list.size());
    int plain = list.packing == null ? 0 : list.size();
    while (plain < list.size()
        && !(list.get(plain) instanceof ListValue || list.get(plain) instanceof StringValue)) {
      plain++;
    }
    return plain == list.size();
  }

  /** Whether a value, or anything at any depth inside it, passes a test. */
  public static boolean holds(Value root, Predicate<Value> test) {
    Set<ListValue> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (test.test(value)) {
        return true;
      }
      if (value instanceof ListValue list && seen.add(list)) {
        pending.addAll(list.items());
        pending.addAll(list.entries().values());
        list.entries().keySet().forEach(key -> pending.add(key.value()));
      }
    }
    return false;
  }

  /** The items of a list that is no view, unless they are words, and then its entries' values. */
  static Iterator<Value> parts(ListValue list) {
    OrderedTable entries = list.table();
    return new Iterator<>() {
      private int next = list.packing == null ? 0 : list.size();

      @Override
      public boolean hasNext() {
        return next < list.size() + list.entryCount();
      }

      @Override
      public Value next() {
        return next < list.size()
            ? list.get(next++)
            : Key.valueAt(Objects.requireNonNull(entries), next++ - list.size());
      }
    };
  }

  private static boolean isFinished(Walk walk) {
    return walk.next == walk.pair.left.size() && !walk.entries.hasNext();
  }

  /** The limit error for a walk that would never end. */
  public static Fault holdsItself(String verb) {
    return Fault.limit("cannot " + verb + " an array that contains itself");
  }
}
