package dev.patois.semantics;

import dev.patois.value.Budget;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Writes lists within lists without recursion, so that depth is no danger. */
public final class NestedText {
  /** Lays out one list, by calling {@link #literal} and {@link #element} in order. */
  public interface Layout {
    void write(ListValue list, NestedText out);
  }

  private record End(ListValue list) {}

  private final Function<Value, String> leaf;
  private final Budget budget;

  /** The pieces of the list being laid out: runs of text, and the lists between them. */
  private final List<Object> pieces = new ArrayList<>();

  private StringBuilder run = new StringBuilder();
  private long length;

  private NestedText(Function<Value, String> leaf, Budget budget) {
    this.leaf = leaf;
    this.budget = budget;
  }

  /** {@code [1, [2], [...]]}, where the dots stand for a list that is still being written. */
  public static String bracketed(ListValue root, Function<Value, String> leaf, Budget budget) {
    Layout commas =
        (list, out) -> {
          out.literal("[");
          for (int i = 0; i < list.size(); i++) {
            out.literal(i == 0 ? "" : ", ");
            out.element(list.get(i));
          }
          out.literal("]");
        };
    return of(root, commas, leaf, () -> "[...]", budget);
  }

  /**
   * The text of a list.
   *
   * @param leaf the text of an element that is not a list
   * @param cycle the text of a list that is met while it is still being written
   */
  public static String of(
      ListValue root,
      Layout layout,
      Function<Value, String> leaf,
      Supplier<String> cycle,
      Budget budget) {
    NestedText writer = new NestedText(leaf, budget);
    StringBuilder text = new StringBuilder();
    Set<ListValue> open = new HashSet<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object piece = pending.pop();
      if (piece instanceof End end) {
        open.remove(end.list);
      } else if (!(piece instanceof ListValue list)) {
        text.append((CharSequence) piece);
      } else if (open.add(list)) {
        pending.push(new End(list));
        layout.write(list, writer);
        writer.moveOnto(pending);
      } else {
        text.append(cycle.get());
      }
    }
    return text.toString();
  }

  public void literal(String text) {
    length += text.length();
    budget.reserve(length);
    budget.spend(text.length() + 1L);
    run.append(text);
  }

  public void element(Value element) {
    if (element instanceof ListValue) {
      endRun();
      pieces.add(element);
    } else {
      literal(leaf.apply(element));
    }
  }

  private void endRun() {
    pieces.add(run);
    run = new StringBuilder();
  }

  private void moveOnto(Deque<Object> pending) {
    endRun();
    for (int i = pieces.size() - 1; i >= 0; i--) {
      pending.push(pieces.get(i));
    }
    pieces.clear();
  }
}
