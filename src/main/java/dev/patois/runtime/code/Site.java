package dev.patois.runtime.code;

import dev.patois.semantics.Table;
import dev.patois.source.Span;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** One place in a script that uses a rule table. It remembers the types that it has met. */
public class Site<F> {
  private static final int MOST_REMEMBERED = 4;

  /** A pair of operand classes with their rule, and the pairs met before it. */
  public record Seen<F>(Class<?> left, Class<?> right, F rule, @Nullable Seen<F> earlier) {}

  private final Table<F> table;
  private final Span span;

  /** Runs may race to set this. Each entry is immutable and right, so any winner will do. */
  private @Nullable Seen<F> seen;

  public Site(Table<F> table, Span span) {
    this.table = table;
    this.span = span;
  }

  public final F rule(Value left, Value right) {
    Seen<F> latest = seen;
    int count = 0;
    for (Seen<F> pair = latest; pair != null; pair = pair.earlier) {
      if (pair.left == left.getClass() && pair.right == right.getClass()) {
        return pair.rule;
      }
      count++;
    }
    F rule = table.select(left, right);
    if (count < MOST_REMEMBERED) {
      seen = new Seen<>(left.getClass(), right.getClass(), rule, latest);
    }
    return rule;
  }

  /** The pairs met so far, latest first. */
  public final @Nullable Seen<F> seen() {
    return seen;
  }

  public final Span span() {
    return span;
  }
}
