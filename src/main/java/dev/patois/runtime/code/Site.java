package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.semantics.Context;
import dev.patois.semantics.Table;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** One place in a script that uses a rule table. It remembers the types that it has met. */
public class Site<F> {
  private static final int MOST_REMEMBERED = 4;

  /** A pair of operand classes with their rule, and the pairs met before it. */
  public record Seen<F>(Class<?> left, Class<?> right, F rule, @Nullable Seen<F> earlier) {}

  private final Table<F> table;
  private final Span span;
  private final @Nullable String leftName;
  private final @Nullable String rightName;

  /** Runs may race to set this. Each entry is immutable and right, so any winner will do. */
  private @Nullable Seen<F> seen;

  /** Either operand may be a variable, whose name an error then gives. */
  public Site(Table<F> table, Span span, @Nullable Node left, @Nullable Node right) {
    this.leftName = Culprits.nameOf(left);
    this.rightName = Culprits.nameOf(right);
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
    // Compiled code leaves a mistake to this site, which can name the variables.
    if (count < MOST_REMEMBERED && !isMistake(rule)) {
      seen = new Seen<>(left.getClass(), right.getClass(), rule, latest);
    }
    return rule;
  }

  /** The rule for two values if their types have met here, or if none have yet. Otherwise null. */
  public final @Nullable F expected(Value left, Value right) {
    Seen<F> pair = seen;
    if (pair == null) {
      return table.select(left, right);
    }
    while (pair != null && (pair.left != left.getClass() || pair.right != right.getClass())) {
      pair = pair.earlier;
    }
    return pair == null ? null : pair.rule;
  }

  private boolean isMistake(F rule) {
    return table.isFallback(rule) && (leftName != null || rightName != null);
  }

  /** Gives a fault this place, and if the operands' types caused it, their variables. */
  final Fault place(Fault fault, Value left, Value right, Context context) {
    boolean isByType =
        !(left instanceof OpaqueValue || right instanceof OpaqueValue)
            && isMistake(table.select(left, right));
    return (isByType ? Culprits.note(fault, leftName, left, rightName, right, context) : fault)
        .at(span);
  }

  /** The pairs met so far, latest first. */
  public final @Nullable Seen<F> seen() {
    return seen;
  }

  public final Span span() {
    return span;
  }
}
