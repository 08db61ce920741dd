package dev.patois.language.betty.library;

import static dev.patois.ast.BinaryOp.POWER;

import dev.patois.runtime.Library;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Betty's built-ins: text and mathematics here, lists and conversions beside. */
public final class BettyLibrary implements Library {
  static final Signature IS_DIGIT = Signature.of("isdigit", "Whether a char is a digit.", "char");

  @Override
  public String name() {
    return "betty";
  }

  @Override
  public void define(Rules rules) {
    rules.builtinOfTexts(
        Signature.of("print", "Writes the values, with nothing between them.", "values..."),
        (texts, context) -> print(texts, "", context));
    rules.builtinOfTexts(
        Signature.of("println", "Writes the values, and then a line break.", "values..."),
        (texts, context) -> print(texts, "\n", context));
    rules.builtinOfTexts(
        Signature.of("concat", "Joins the texts of the values into one string.", "values..."),
        BettyLibrary::concat);
    rules.builtin(
        Signature.of("input", "Reads a line, which is empty at the end of the input.", "prompt?"),
        BettyLibrary::input);
    Arguments.define(
        rules, IS_DIGIT, it -> BooleanValue.of(it.character(0) >= '0' && it.character(0) <= '9'));
    Arguments.define(
        rules,
        Signature.of("isspace", "Whether a char is white space.", "char"),
        it -> BooleanValue.of(isSpace(it.character(0))));

    mathematics(rules, "abs", "The number without its sign.", Math::abs);
    mathematics(rules, "floor", "The greatest whole number that is not above it.", Math::floor);
    mathematics(rules, "ceil", "The least whole number that is not below it.", Math::ceil);
    mathematics(rules, "sqrt", "The square root.", Math::sqrt);
    mathematics(rules, "sin", "The sine of an angle in radians.", Math::sin);
    mathematics(rules, "cos", "The cosine of an angle in radians.", Math::cos);
    mathematics(rules, "tan", "The tangent of an angle in radians.", Math::tan);
    Arguments.define(
        rules,
        Signature.of("pow", "Raises the base to a power.", "base", "exponent"),
        it -> it.context().apply(POWER, it.result(it.number(0)), it.result(it.number(1))));

    ListFunctions.define(rules);
    Conversions.define(rules);
  }

  private static void mathematics(
      Rules rules, String name, String summary, DoubleUnaryOperator function) {
    Arguments.defineNumeric(rules, Signature.of(name, summary, "number"), function);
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
