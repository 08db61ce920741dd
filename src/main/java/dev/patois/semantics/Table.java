package dev.patois.semantics;

import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The rule for each pair of types. A rule about one value looks at the left type alone. */
public final class Table<F> {
  /**
   * The winner of one cell.
   *
   * @param modules who wrote it: one module, or several if the first may decline
   */
  private record Cell<F>(List<String> modules, F action) {}

  /** One rule, as its module wrote it. */
  private record Claim<F>(
      Type<?> left, Type<?> right, String module, F action, boolean mayDecline) {}

  private static final int TYPES = Type.ALL.size();

  private final List<Claim<F>> claims = new ArrayList<>();

  /** A cell is settled when it is first asked for. Threads may race here, but all find the same. */
  private final @Nullable Cell<?>[] cells = new Cell<?>[TYPES * TYPES];

  private final F fallback;
  private final BinaryOperator<F> orElse;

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
    return cell(left, right).action;
  }

  @SuppressWarnings("unchecked") // Only settle fills the array.
  private Cell<F> cell(Type<?> left, Type<?> right) {
    int index = left.index() * TYPES + right.index();
    Cell<?> cell = cells[index];
    if (cell == null) {
      cell = settle(left, right);
      cells[index] = cell;
    }
    return (Cell<F>) cell;
  }

  /**
   * The first rule that covers two types wins. If it may decline, the next one stands behind it.
   */
  private Cell<F> settle(Type<?> left, Type<?> right) {
    List<String> modules = new ArrayList<>();
    F action = null;
    for (Claim<F> claim : claims) {
      if (claim.left.covers(left) && claim.right.covers(right)) {
        modules.add(claim.module);
        action = action == null ? claim.action : orElse.apply(action, claim.action);
        if (!claim.mayDecline) {
          return new Cell<>(List.copyOf(modules), action);
        }
      }
    }
    return new Cell<>(
        List.copyOf(modules), action == null ? fallback : orElse.apply(action, fallback));
  }

  /** The modules whose rules are tried for a pair of types, in order. Empty if there is none. */
  public List<String> modules(Type<?> left, Type<?> right) {
    return cell(left, right).modules;
  }

  /** Whether this is what applies where no rule does. */
  public boolean isFallback(F rule) {
    return rule == fallback;
  }

  /** Whether no module has written a rule here. */
  public boolean isEmpty() {
    return claims.isEmpty();
  }

  /** Adds a rule, which comes after all those before it. */
  void claim(Type<?> left, Type<?> right, String module, F action, boolean mayDecline) {
    claims.add(new Claim<>(left, right, module, action, mayDecline));
  }
}
