package dev.patois.semantics;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Value;

/**
 * A function that a library or a module provides.
 *
 * @param fewest the least number of arguments
 * @param most the greatest number of arguments
 * @param takesText whether each argument becomes a string as soon as it is evaluated
 */
public record Builtin(int fewest, int most, boolean takesText, Body body) {
  /** The work of a built-in. The number of arguments has been checked. */
  @FunctionalInterface
  public interface Body {
    Value call(Value[] arguments, Context context);
  }

  /** A body for one operand, given twice, or for two. Compiled code calls it without an array. */
  public record Operands(Operation<Value, Value> operation) implements Body {
    @Override
    public Value call(Value[] arguments, Context context) {
      return operation.apply(arguments[0], arguments[arguments.length - 1], context);
    }
  }

  /** A built-in that takes one argument. */
  public static Builtin unary(Operation.Unary<Value, Value> operation) {
    return of(1, new Operands((operand, same, context) -> operation.apply(operand, context)));
  }

  /** A built-in that takes two arguments. */
  public static Builtin binary(Operation<Value, Value> operation) {
    return of(2, new Operands(operation));
  }

  public static Builtin of(int count, Body body) {
    return of(count, count, body);
  }

  public static Builtin of(int fewest, int most, Body body) {
    return new Builtin(fewest, most, false, body);
  }

  public static Builtin atLeast(int fewest, Body body) {
    return of(fewest, Integer.MAX_VALUE, body);
  }

  /** A built-in that takes the texts of any number of values. */
  public static Builtin ofTexts(Body body) {
    return new Builtin(0, Integer.MAX_VALUE, true, body);
  }

  public boolean accepts(int count) {
    return count >= fewest && count <= most;
  }

  /** Calls the body, or fails if the number of arguments is wrong. */
  public Value call(String name, Value[] arguments, Context context) {
    if (accepts(arguments.length)) {
      return body.call(arguments, context);
    }
    String wanted;
    if (most == Integer.MAX_VALUE) {
      wanted = "at least " + Wording.count(fewest, "argument");
    } else {
      wanted = (fewest == most ? "" : fewest + " to ") + Wording.count(most, "argument");
    }
    throw Fault.runtime(name + " takes " + wanted + ", but was given " + arguments.length);
  }
}
