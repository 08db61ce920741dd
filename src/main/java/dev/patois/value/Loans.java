package dev.patois.value;

import org.jspecify.annotations.Nullable;

/**
 * Deep copies of arguments, at no cost unless someone writes. Internal.
 *
 * <p>The callee gets a {@link View} of the caller's list. The view is made into a real copy only
 * when it is written to, when the original is written to, or when it is kept where it may outlive
 * the call. Otherwise the loan ends with the call, and the caller writes freely again.
 */
public final class Loans {
  private Loans() {}

  /** What acts as a deep copy of a list. {@link #end} should follow once the call is over. */
  public static ListValue lend(ListValue list, Budget budget) {
    View through = list.view;
    if (through != null && through.isUnchanged()) {
      return Loan.of(through.original(), budget);
    }
    keep(list);
    Member.of(list, budget).refuseCycles(list, budget);
    return Loan.of(list, budget);
  }

  /** The same for a copy one level deep, which shares the lists and strings inside. */
  public static ListValue lendShallow(ListValue list, Budget budget) {
    ListValue original = list.view == null ? list : list.view.original();
    if (original.member == null) {
      original.member = Member.alone(budget);
    }
    return original.member.isFlat() ? Loan.of(original, budget) : list.copy(budget);
  }

  /** Makes a value safe to hold for any length of time. */
  public static void keep(@Nullable Value value) {
    if (value instanceof ListValue list && list.view != null) {
      list.view.settle();
    }
  }

  /** Ends the loan of an argument, if it is one. Whatever outlives the call must have been kept. */
  public static void end(Value argument) {
    if (argument instanceof ListValue list && list.view != null) {
      list.view.loan().end();
    }
  }

  /** Must hear of a change to a list or a string before it is made. */
  sealed interface Keeper permits Loan, Member {
    void beforeWrite();
  }
}
