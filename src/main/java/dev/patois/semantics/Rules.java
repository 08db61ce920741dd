package dev.patois.semantics;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.NOT_EQUAL;
import static dev.patois.value.Type.ANY;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.source.Fault;
import dev.patois.value.BooleanValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a module writes its rules. Of two rules for the same case the earlier wins, within a module
 * as between modules, so put the particular before the general.
 */
public final class Rules {
  private final Semantics tables;
  private final String module;
  private final Semantics.@Nullable Observer observer;

  Rules(Semantics tables, String module, Semantics.@Nullable Observer observer) {
    this.tables = tables;
    this.module = module;
    this.observer = observer;
  }

  // ---- Operators ----

  /** What an operator does to a pair of types, in an expression and in compound assignment. */
  public <L extends Value, R extends Value> void binary(
      BinaryOp op, Type<L> left, Type<R> right, Operation<? super L, ? super R> operation) {
    claimOperator(op, left, right, operation, false);
  }

  /** The same, for a rule that needs nothing but its operands. */
  public <L extends Value, R extends Value> void binary(
      BinaryOp op, Type<L> left, Type<R> right, Operation.Pure<L, R> operation) {
    binary(op, left, right, new Operation.Plain<>(operation));
  }

  /** A rule for some values of a pair of types. Where it answers null, the next rule applies. */
  @SuppressWarnings("NullAway") // The table joins it to the next rule, which takes the null.
  public <L extends Value, R extends Value> void partial(
      BinaryOp op, Type<L> left, Type<R> right, Operation.Partial<L, R> operation) {
    Operation<L, R> mayDecline = operation::apply;
    claimOperator(op, left, right, mayDecline, true);
  }

  /** What compound assignment does, where that differs from the operator. */
  public <L extends Value, R extends Value> void compound(
      BinaryOp op, Type<L> left, Type<R> right, Operation<L, R> operation) {
    Operation<Value, Value> action = observed(op.symbol() + "=", 2, operation);
    tables.compound(op).claim(left, right, module, action, false);
  }

  /** Defines {@code ==} and {@code !=}. */
  public <L extends Value, R extends Value> void equality(
      Type<L> left, Type<R> right, Operation.Equality<L, R> equal) {
    binary(EQUAL, left, right, (a, b, context) -> BooleanValue.of(equal.test(a, b, context)));
    binary(NOT_EQUAL, left, right, (a, b, context) -> BooleanValue.of(!equal.test(a, b, context)));
  }

  /** Defines {@code <}, {@code <=}, {@code >} and {@code >=}. */
  public <L extends Value, R extends Value> void ordering(
      Type<L> left, Type<R> right, Operation.Ordering<L, R> order) {
    binary(LESS, left, right, (a, b, run) -> BooleanValue.of(order.compare(a, b, run) < 0));
    binary(LESS_EQUAL, left, right, (a, b, run) -> BooleanValue.of(order.compare(a, b, run) <= 0));
    binary(GREATER, left, right, (a, b, run) -> BooleanValue.of(order.compare(a, b, run) > 0));
    binary(
        GREATER_EQUAL, left, right, (a, b, run) -> BooleanValue.of(order.compare(a, b, run) >= 0));
  }

  public <V extends Value> void unary(
      UnaryOp op, Type<V> type, Operation.Unary<V, Value> operation) {
    Operation<V, Value> action = (operand, same, context) -> operation.apply(operand, context);
    tables.unary(op).claim(type, ANY, module, observed(op.symbol(), 1, action), false);
  }

  /** The same, for a rule with a shortcut. Internal. */
  public void unary(UnaryOp op, Type<?> type, Shortcut rule) {
    tables.unary(op).claim(type, ANY, module, observed(op.symbol(), 1, rule), false);
  }

  // ---- Conversions ----

  /** How {@link Context#cast} turns one type into another. */
  public <F extends Value, T extends Value> void cast(
      Type<F> from, Type<T> to, Operation.Unary<F, T> conversion) {
    Operation<F, Value> convert = (value, same, context) -> conversion.apply(value, context);
    Operation<Value, Value> action = observed("cast", 1, convert);
    tables.casts.claim(
        from, to, module, (value, context) -> action.apply(value, value, context), false);
  }

  /** When a value counts as true in a condition. */
  public <V extends Value> void truth(Type<V> type, Predicate<V> isTrue) {
    claimForOne(tables.truth, type, (value, same, context) -> BooleanValue.of(isTrue.test(value)));
  }

  /** The same, for a rule that needs its context. */
  public <V extends Value> void truth(Type<V> type, Operation.Unary<V, BooleanValue> truth) {
    claimForOne(tables.truth, type, (value, same, context) -> truth.apply(value, context));
  }

  /** The same, for a rule with a shortcut. Internal. */
  public void truth(Type<?> type, Shortcut truth) {
    tables.truth.claim(type, ANY, module, truth, false);
  }

  /** What printing a value writes. */
  public <V extends Value> void text(Type<V> type, Operation.Unary<V, String> text) {
    tables.text.claim(type, ANY, module, erased(text), false);
  }

  /** How a result is shown, where that differs from its text. */
  public <V extends Value> void display(Type<V> type, Operation.Unary<V, String> display) {
    tables.display.claim(type, ANY, module, erased(display), false);
  }

  /** A result of this type is no result: nothing is shown for it. */
  public void unshown(Type<?> type) {
    tables.unshown.add(type);
  }

  public void typeName(Type<?> type, String name) {
    for (Type<?> covered : Type.ALL) {
      if (type.covers(covered)) {
        tables.typeNames.putIfAbsent(covered, name);
      }
    }
  }

  // ---- Literals ----

  /** The value of a literal. A syntax fault rejects the source; any other waits to be reached. */
  public void literal(Node.Literal.Form form, Function<String, Value> reader) {
    tables.literals.putIfAbsent(form, reader);
  }

  /** The type of whole numbers, and how to read one from its digits. */
  public <V extends NumberValue> void wholeNumbers(Type<V> type, Function<String, V> reader) {
    tables.wholeType = Objects.requireNonNullElse(tables.wholeType, type);
    literal(Node.Literal.Form.WHOLE_NUMBER, reader::apply);
  }

  /** The type of numbers with a fraction, and how to read one from its digits. */
  public <V extends NumberValue> void fractions(Type<V> type, Function<String, V> reader) {
    tables.fractionType = Objects.requireNonNullElse(tables.fractionType, type);
    literal(Node.Literal.Form.FRACTION, reader::apply);
  }

  // ---- Stores, elements and loops ----

  /** What an assignment stores in place of a value, such as a copy. */
  public <V extends Value> void stored(Type<V> type, Operation.Unary<V, Value> store) {
    claimForOne(tables.stored, type, (value, same, context) -> store.apply(value, context));
  }

  /** What a parameter receives in place of an argument. */
  public <V extends Value> void passed(Type<V> type, Operation.Unary<V, Value> pass) {
    claimForOne(tables.passed, type, (value, same, context) -> pass.apply(value, context));
  }

  /** How an element is set. {@link BinaryOp#INDEX} reads one. */
  @SuppressWarnings("unchecked") // The table applies it only to the types that it was written for.
  public <C extends Value, K extends Value> void write(
      Type<C> container, Type<K> key, Operation.Write<C, K> write) {
    tables.write.claim(container, key, module, (Operation.Write<Value, Value>) write, false);
  }

  /** How a write with several indexes passes through a container, if not by reading it. */
  public <C extends Value, K extends Value> void step(
      Type<C> container, Type<K> key, Operation<C, K> step) {
    tables.step.claim(container, key, module, erased(step), false);
  }

  /** How a loop goes over the items of a value. */
  public <V extends Value> void items(Type<V> type, Operation.Unary<V, Cursor> start) {
    tables.items.claim(type, ANY, module, erased(start), false);
  }

  /** How a loop goes over the keyed entries of a value. */
  public <V extends Value> void entries(Type<V> type, Operation.Unary<V, Cursor> start) {
    tables.entries.claim(type, ANY, module, erased(start), false);
  }

  // ---- Built-ins ----

  /** Declares a built-in that users know by its name, or replaces the library's. */
  public void builtin(Signature signature, Builtin.Body body) {
    declare(signature, false, body);
  }

  /** The same, for one whose arguments each become a string as soon as they are evaluated. */
  public void builtinOfTexts(Signature signature, Builtin.Body body) {
    declare(signature, true, body);
  }

  private void declare(Signature signature, boolean takesText, Builtin.Body body) {
    tables.signatures.putIfAbsent(signature.name(), signature);
    builtin(signature.name(), new Builtin(signature.fewest(), signature.most(), takesText, body));
  }

  /** Adds or replaces a built-in with no declaration, such as one that only a front end calls. */
  public void builtin(String name, Builtin builtin) {
    tables.builtins.putIfAbsent(name, builtin);
  }

  /** Says that this module mends a fault which was thrown {@link Fault#lacking} the feature. */
  public void provides(String feature) {
    tables.features.add(feature);
  }

  private void claimOperator(
      BinaryOp op, Type<?> left, Type<?> right, Operation<?, ?> operation, boolean mayDecline) {
    Operation<Value, Value> action = observed(op.symbol(), 2, operation);
    tables.binary(op).claim(left, right, module, action, mayDecline);
    if (BinaryOp.ARITHMETIC.contains(op)) {
      tables.compound(op).claim(left, right, module, action, mayDecline);
    }
  }

  private <V extends Value> void claimForOne(
      Table<Operation<Value, Value>> table, Type<V> type, Operation<V, Value> operation) {
    table.claim(type, ANY, module, erased(operation), false);
  }

  @SuppressWarnings("NullAway") // The observer answers null only if the rule did.
  private Operation<Value, Value> observed(String action, int operands, Operation<?, ?> rule) {
    Operation<Value, Value> operation = erased(rule);
    Semantics.Observer watcher = observer;
    if (watcher == null) {
      return operation;
    }
    return (left, right, context) ->
        watcher.observe(
            module,
            action,
            List.of(left, right).subList(0, operands),
            () -> operation.apply(left, right, context));
  }

  @SuppressWarnings("unchecked") // A table applies a rule only to the types it was written for.
  static Operation<Value, Value> erased(Operation<?, ?> operation) {
    return (Operation<Value, Value>) operation;
  }

  @SuppressWarnings("unchecked") // As above.
  private static <T> Operation.Unary<Value, T> erased(Operation.Unary<?, T> operation) {
    return (Operation.Unary<Value, T>) operation;
  }
}
