package dev.patois.semantics;

import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The rule for each pair of types. A rule about one value looks at the left type alone. */
public final class Table<F> {
  /**
   * The winner of one cell.
   *
   * @param modules who wrote it: one module, or several if the first may decline
   * @param isOpen whether it may decline, so that the next rule is wanted too
   */
  private record Cell<F>(List<String> modules, F action, boolean isOpen) {}

  private static final int TYPES = Type.ALL.size();

  private final List<@Nullable Cell<F>> cells =
      new ArrayList<>(Collections.nCopies(TYPES * TYPES, null));
  private final F fallback;
  private final BinaryOperator<F> orElse;
  private boolean isEmpty = true;

  /**
   * @param fallback what applies where no rule does
   * @param orElse joins a rule that may decline to the one after it
   */
  Table(F fallback, BinaryOperator<F> orElse) {
    this.fallback = fallback;
    this.orElse = orElse;
  }

  /** A table none of whose rules may decline. */
  Table(F fallback) {
    this(fallback, (first, next) -> first);
  }

  /** What to do with these operands. */
  public F select(Value left, Value right) {
    return select(left.type(), right.type());
  }

  F select(Type<?> left, Type<?> right) {
    Cell<F> cell = cells.get(index(left, right));
    if (cell == null) {
      return fallback;
    }
    return cell.isOpen ? orElse.apply(cell.action, fallback) : cell.action;
  }

  /** The modules whose rules are tried for a pair of types, in order. Empty if there is none. */
  public List<String> modules(Type<?> left, Type<?> right) {
    Cell<F> cell = cells.get(index(left, right));
    return cell == null ? List.of() : cell.modules;
  }

  /** Whether this is what applies where no rule does. */
  public boolean isFallback(F rule) {
    return rule == fallback;
  }

  /** Whether no module has written a rule here. */
  public boolean isEmpty() {
    return isEmpty;
  }

  /** Gives a rule every cell that its types cover and that no earlier rule has closed. */
  void claim(Type<?> left, Type<?> right, String module, F action, boolean mayDecline) {
    isEmpty = false;
    Cell<F> claimed = new Cell<>(List.of(module), action, mayDecline);
    for (Type<?> first : covered(left)) {
      for (Type<?> second : covered(right)) {
        Cell<F> earlier = cells.get(index(first, second));
        if (earlier == null) {
          cells.set(index(first, second), claimed);
        } else if (earlier.isOpen) {
          List<String> modules = new ArrayList<>(earlier.modules);
          modules.add(module);
          F both = orElse.apply(earlier.action, action);
          cells.set(index(first, second), new Cell<>(List.copyOf(modules), both, mayDecline));
        }
      }
    }
  }

  private static List<Type<?>> covered(Type<?> type) {
    if (type == Type.ANY) {
      return Type.ALL;
    }
    return type == Type.NUMBER ? List.of(Type.INT, Type.DOUBLE, Type.DECIMAL) : List.of(type);
  }

  private static int index(Type<?> left, Type<?> right) {
    return left.index() * TYPES + right.index();
  }
}
