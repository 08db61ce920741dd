package dev.patois.library.betty;

import static dev.patois.ast.BinaryOp.POWER;

import dev.patois.runtime.Library;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Betty's built-ins: text and mathematics here, lists and conversions beside. */
public final class BettyLibrary implements Library {
  @Override
  public String name() {
    return "betty";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin("print", Builtin.ofTexts((texts, context) -> print(texts, "", context)));
    rules.builtin("println", Builtin.ofTexts((texts, context) -> print(texts, "\n", context)));
    rules.builtin("concat", Builtin.ofTexts(BettyLibrary::concat));
    rules.builtin("input", Builtin.of(0, 1, BettyLibrary::input));
    Arguments.define(
        rules,
        "isdigit",
        1,
        it -> BooleanValue.of(it.character(0) >= '0' && it.character(0) <= '9'));
    Arguments.define(rules, "isspace", 1, it -> BooleanValue.of(isSpace(it.character(0))));

    mathematics(rules, "abs", Math::abs);
    mathematics(rules, "floor", Math::floor);
    mathematics(rules, "ceil", Math::ceil);
    mathematics(rules, "sqrt", Math::sqrt);
    mathematics(rules, "sin", Math::sin);
    mathematics(rules, "cos", Math::cos);
    mathematics(rules, "tan", Math::tan);
    Arguments.define(
        rules,
        "pow",
        2,
        it -> it.context().apply(POWER, it.result(it.number(0)), it.result(it.number(1))));

    ListFunctions.define(rules);
    Conversions.define(rules);
  }

  private static void mathematics(Rules rules, String name, DoubleUnaryOperator function) {
    Arguments.define(rules, name, 1, it -> it.result(function.applyAsDouble(it.number(0))));
  }

  private static StringValue concat(Value[] texts, Context context) {
    StringValue joined = texts.length == 0 ? StringValue.of("") : (StringValue) texts[0];
    for (int i = 1; i < texts.length; i++) {
      joined = joined.concat((StringValue) texts[i], context);
    }
    return joined;
  }

  private static Value print(Value[] texts, String end, Context context) {
    for (Value text : texts) {
      context.print((StringValue) text);
    }
    context.print(end);
    return NullValue.NULL;
  }

  private static Value input(Value[] prompt, Context context) {
    if (prompt.length > 0) {
      context.print(new Arguments("input", prompt, context).string(0));
    }
    return StringValue.of(Objects.requireNonNullElse(context.readLine(), ""));
  }

  static boolean isSpace(char character) {
    return (character >= '\t' && character <= '\r')
        || character == '\u0085'
        || Character.isSpaceChar(character);
  }
}
