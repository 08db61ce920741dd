package dev.patois.value;

import dev.patois.value.Loans.Loan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list's place in its family: the lists and strings that hold, or have held, one another. A write
 * to any of them calls in the family's loans, since it may be inside what was lent. Families merge
 * as in union-find, and only a list that has been lent has one, so a dialect that lends nothing
 * pays nothing.
 */
final class Member implements Loans.Keeper {
  private final Budget budget;

  /** Leads to the head of the family, which has none, and which keeps the family's state. */
  private @Nullable Member parent;

  private @Nullable Loan latestLoan;

  /** Made anew whenever a cycle may have been closed. It is null in a family that is a forest. */
  private @Nullable Object tangle;

  /** The family's tangle when this list was last found to reach no cycle. */
  private @Nullable Object clearedAt;

  private boolean isAlone;
  private boolean holdsLists;
  private boolean holdsStrings;

  private Member(Budget budget) {
    this.budget = budget;
  }

  /** For a list whose parts are never copied with it, and so are no concern of its loans. */
  static Member alone(Budget budget) {
    Member member = new Member(budget);
    member.isAlone = true;
    return member;
  }

  /** For a copy of a flat list. */
  Member twin() {
    return isAlone ? alone(budget) : new Member(budget);
  }

  /** The list's member. The first time, all that it holds joins its family. */
  static Member of(ListValue list, Budget budget) {
    if (list.member == null) {
      list.member = new Member(budget);
      enrol(list);
    }
    return list.member;
  }

  boolean isFlat() {
    return !holdsLists && !holdsStrings;
  }

  private Member head() {
    Member head = this;
    while (head.parent != null) {
      Member above = head.parent;
      head.parent = above.parent == null ? above : above.parent;
      head = above;
    }
    return head;
  }

  void open(Loan loan) {
    Member head = head();
    loan.earlier = head.latestLoan;
    head.latestLoan = loan;
  }

  void forgetFinishedLoans() {
    Member head = head();
    while (head.latestLoan != null && head.latestLoan.isOver()) {
      head.latestLoan = head.latestLoan.earlier;
    }
  }

  @Override
  public void beforeWrite() {
    Member head = head();
    while (head.latestLoan != null) {
      head.latestLoan.callIn();
      head.forgetFinishedLoans();
    }
  }

  /** Notes that this member's list now holds a value. */
  void adopt(Value item) {
    if (!isAlone && link(item) && item instanceof ListValue newcomer) {
      enrol(newcomer);
    }
  }

  private static void enrol(ListValue root) {
    Deque<ListValue> pending = new ArrayDeque<>(2);
    for (ListValue list = root; list != null; list = pending.poll()) {
      Member holder = Objects.requireNonNull(list.member);
      holder.budget.spend(list.size() + list.entryCount());
      for (Iterator<Value> parts = Lists.parts(list); parts.hasNext(); ) {
        Value part = parts.next();
        if (holder.link(part)) {
          pending.add((ListValue) part);
        }
      }
    }
  }

  /** Brings one value into the family, and answers whether it is a list whose parts must follow. */
  private boolean link(Value item) {
    if (item instanceof StringValue text) {
      holdsStrings = true;
      if (text.keeper instanceof Member other) {
        merge(other);
      } else {
        // A loan that handed this string out will not hear of its changes any more.
        text.changing();
        text.keeper = this;
      }
    } else if (item instanceof ListValue list) {
      holdsLists = true;
      if (list.member == null) {
        list.member = new Member(budget);
        list.member.parent = head();
        return true;
      } else if (!merge(list.member) && list.member.holdsLists) {
        head().tangle = new Object();
      }
    }
    return false;
  }

  /** Answers false if the two were one family already. */
  private boolean merge(Member other) {
    Member ours = head();
    Member theirs = other.head();
    if (ours == theirs) {
      return false;
    }
    // Only one of the two heads can keep its loans, so any of the other's are called in.
    Member head = theirs.latestLoan == null ? ours : theirs;
    Member joining = head == ours ? theirs : ours;
    joining.beforeWrite();
    joining.parent = head;
    if (joining.tangle != null) {
      head.tangle = new Object();
    }
    return true;
  }

  /** Fails, as a real copy would, if this member's list reaches one that holds itself. */
  void refuseCycles(ListValue root, Budget spending) {
    Object current = head().tangle;
    if (current == null || clearedAt == current) {
      return;
    }
    Set<ListValue> open = new HashSet<>(List.of(root));
    Deque<ListValue> path = new ArrayDeque<>(List.of(root));
    Deque<Iterator<Value>> unread = new ArrayDeque<>(List.of(Lists.parts(root)));
    while (!path.isEmpty()) {
      spending.spend(1);
      if (!unread.getFirst().hasNext()) {
        unread.pop();
        open.remove(path.getFirst());
        Objects.requireNonNull(path.pop().member).clearedAt = current;
      } else if (unread.getFirst().next() instanceof ListValue inner
          && inner.member != null
          && inner.member.holdsLists
          && inner.member.clearedAt != current) {
        if (!open.add(inner)) {
          throw Lists.holdsItself("copy");
        }
        path.push(inner);
        unread.push(Lists.parts(inner));
      }
    }
  }
}
