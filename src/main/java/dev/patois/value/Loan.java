package dev.patois.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One argument on loan. It is open until the call ends, or until its view has become a copy. */
final class Loan implements Loans.Keeper {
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
