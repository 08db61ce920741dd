package dev.patois.semantics;

import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** What an operator does to operands of two types. It reports a mistake by throwing a Fault. */
@FunctionalInterface
public interface Operation<L extends Value, R extends Value> {
  Value apply(L left, R right, Context context);

  /** An operation that needs nothing but its operands. */
  @FunctionalInterface
  interface Pure<L extends Value, R extends Value> {
    Value apply(L left, R right);
  }

  /** Such an operation, as a rule. Compiled code calls what is inside directly. */
  record Plain<L extends Value, R extends Value>(Pure<L, R> operation) implements Operation<L, R> {
    @Override
    public Value apply(L left, R right, Context context) {
      return operation.apply(left, right);
    }
  }

  /** An operation that may answer null, to leave these operands to the next rule. */
  @FunctionalInterface
  interface Partial<L extends Value, R extends Value> {
    @Nullable Value apply(L left, R right, Context context);
  }

  /** Whether two values are equal. */
  @FunctionalInterface
  interface Equality<L extends Value, R extends Value> {
    boolean test(L left, R right, Context context);
  }

  /** Negative, zero or positive as the left value is below, level with or above the right. */
  @FunctionalInterface
  interface Ordering<L extends Value, R extends Value> {
    int compare(L left, R right, Context context);
  }

  /** Something computed from one value. */
  @FunctionalInterface
  interface Unary<V extends Value, T> {
    T apply(V operand, Context context);
  }

  /** Sets an element. Answers the container, or its replacement if it cannot change in place. */
  @FunctionalInterface
  interface Write<C extends Value, K extends Value> {
    Value apply(C container, K key, Value element, Context context);
  }
}
