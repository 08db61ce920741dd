package dev.patois.semantics;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.UnaryOp;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** What a rule or a built-in can ask of the run that it is part of. */
public interface Context extends Budget {
  Semantics semantics();

  /** Writes to the script's standard output. */
  void print(CharSequence text);

  /** Writes a line to the diagnostic stream. */
  void debug(String line);

  /** The next line of the script's input without its ending, or null at the end. */
  @Nullable String readLine();

  /** What the dialect's library keeps for this run. */
  <T> T libraryState(Class<T> type);

  /** Applies an operator by whichever rule the dialect has for these operands. */
  default Value apply(BinaryOp op, Value left, Value right) {
    return semantics().binary(op).select(left, right).apply(left, right, this);
  }

  default Value apply(UnaryOp op, Value operand) {
    return semantics().unary(op).select(operand, operand).apply(operand, operand, this);
  }

  /** Whether a comparison holds. */
  default boolean holds(BinaryOp op, Value left, Value right) {
    return truth(apply(op, left, right));
  }

  /** Converts a value to a type, by the dialect's casts. */
  default <V extends Value> V cast(Value value, Type<V> type) {
    Value cast = type.covers(value.type()) ? value : semantics().cast(value, type, this);
    return type.javaClass().cast(cast);
  }

  /** Whether a value counts as true in a condition. */
  default boolean truth(Value value) {
    return semantics().truth().select(value, value).apply(value, value, this) == BooleanValue.TRUE;
  }

  /** What printing a value writes. */
  default String text(Value value) {
    return semantics().text(value, this);
  }

  /** A value's text as a string. A string is handed back as it is. */
  default StringValue string(Value value) {
    return value instanceof StringValue string ? string : StringValue.of(text(value));
  }

  /** How a result is shown, which may say more than its text. */
  default String display(Value value) {
    return semantics().display(value, this);
  }

  default String typeName(Value value) {
    return semantics().typeName(value.type());
  }

  /** A whole number, of the type that the dialect uses for those. */
  default NumberValue number(long whole) {
    return semantics().number(whole);
  }

  /** A number that may have a fraction, of the type that the dialect uses for those. */
  default NumberValue fraction(double number) {
    return semantics().fraction(number);
  }
}
