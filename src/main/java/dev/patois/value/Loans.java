package dev.patois.value;

import java.util.Objects;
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

  /** One argument on loan. It is open until the call ends, or until its view has become a copy. */
  static final class Loan implements Keeper {
    final Budget budget;

    /** The loan from the same family that was made before this one. */
    @Nullable Loan earlier;

    private final View root;
    private boolean isOver;
    private boolean isUnchanged = true;

    private Loan(ListValue original, Budget budget) {
      this.budget = budget;
      this.root = new View(original, this);
    }

    /** Lends a list that is in a family. */
    static ListValue of(ListValue original, Budget budget) {
      Loan loan = new Loan(original, budget);
      Objects.requireNonNull(original.member).open(loan);
      return loan.root.list();
    }

    /** Whether every part that the callee has been handed still equals the original's. */
    boolean isUnchanged() {
      return isUnchanged;
    }

    @Override
    public void beforeWrite() {
      isUnchanged = false;
    }

    boolean isOver() {
      return isOver;
    }

    /** Makes the real copy, as the original is about to change. */
    void callIn() {
      if (!isOver) {
        root.settle();
      }
    }

    void settled(View view) {
      isUnchanged = false;
      if (view == root) {
        end();
      }
    }

    void end() {
      isOver = true;
      Objects.requireNonNull(root.original().member).forgetFinishedLoans();
    }
  }
}
