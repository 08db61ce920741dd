package dev.patois.language.betty.library;

import dev.patois.runtime.code.Culprits;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.value.CharValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The arguments of one call of a built-in, which are checked as they are taken. */
record Arguments(String function, Value[] values, Context context) {
  static void define(Rules rules, Signature signature, Function<Arguments, Value> body) {
    String name = signature.name();
    rules.builtin(signature, (values, context) -> body.apply(new Arguments(name, values, context)));
  }

  /** Defines a function of one number. */
  static void defineNumeric(Rules rules, Signature signature, DoubleUnaryOperator function) {
    String name = signature.name();
    Shortcut body =
        new Shortcut(
            Shortcut.Arithmetic.ofDoubles((number, same) -> function.applyAsDouble(number)),
            (value, same, context) -> {
              Arguments it = new Arguments(name, new Value[] {value}, context);
              return it.result(function.applyAsDouble(it.number(0)));
            });
    rules.builtin(signature, new Builtin.Operands(body));
  }

  Value any(int index) {
    return values[index];
  }

  double number(int index) {
    if (values[index] instanceof NumberValue number) {
      return number.toDouble();
    }
    throw mismatch(index, "a number");
  }

  char character(int index) {
    if (values[index] instanceof CharValue character) {
      return character.value();
    }
    throw mismatch(index, "a char");
  }

  StringValue string(int index) {
    if (values[index] instanceof StringValue text) {
      return text;
    }
    throw mismatch(index, "a string");
  }

  ListValue list(int index) {
    if (values[index] instanceof ListValue list) {
      return list;
    }
    throw mismatch(index, "a list");
  }

  Fault mismatch(int index, String wanted) {
    String which = values.length == 1 ? "" : " as argument " + (index + 1);
    return Fault.runtime(
            function + " takes " + wanted + which + ", not " + context.typeName(values[index]))
        .blaming(index, Culprits.describe(values[index], context));
  }

  /** A result that is an integer if it can be, in a dialect that has those. */
  Value result(double number) {
    if (context.semantics().wholeType() == Type.DOUBLE) {
      return context.fraction(number);
    }
    boolean isWhole = number == (int) number && Double.compare(number, -0.0) != 0;
    return isWhole ? context.number((int) number) : context.fraction(number);
  }
}
