package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.semantics.Context;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Table;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** A site whose rules take two operands, or one operand twice. It gives their faults a place. */
public final class OperatorSite extends Site<Operation<Value, Value>> {
  public OperatorSite(Table<Operation<Value, Value>> table, Span span) {
    this(table, span, null, null);
  }

  public OperatorSite(
      Table<Operation<Value, Value>> table, Span span, @Nullable Node left, @Nullable Node right) {
    super(table, span, left, right);
  }

  public Value apply(Value left, Value right, Context context) {
    try {
      return rule(left, right).apply(left, right, context);
    } catch (Fault fault) {
      throw place(fault, left, right, context);
    }
  }
}
