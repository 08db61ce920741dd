package dev.patois.language.rockstar.modules;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.MULTIPLY;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.ast.UnaryOp;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.CharValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;

public final class CoercedArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "Arithmetic never fails: + joins text, * repeats it, and all else is read as a number.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, STRING, STRING, Texts::join);
    for (Type<?> type : Coercions.otherThanNumbers()) {
      define(rules, type, ANY);
      define(rules, NUMBER, type);
    }
    rules.unary(UnaryOp.PLUS, LIST, Coercions::flat);
  }

  private static void define(Rules rules, Type<?> left, Type<?> right) {
    rules.binary(ADD, left, right, CoercedArithmetic::add);
    rules.binary(MULTIPLY, left, right, CoercedArithmetic::multiply);
    rules.binary(
        SUBTRACT, left, right, (a, b, run) -> run.fraction(number(a, run) - number(b, run)));
    rules.binary(DIVIDE, left, right, (a, b, run) -> run.fraction(number(a, run) / number(b, run)));
  }

  private static double number(Value value, Context context) {
    return Coercions.flatNumber(value, context);
  }

  private static Value add(Value left, Value right, Context context) {
    return isText(left) || isText(right)
        ? Texts.join(Coercions.flat(left, context), Coercions.flat(right, context), context)
        : context.fraction(number(left, context) + number(right, context));
  }

  private static boolean isText(Value value) {
    return value instanceof StringValue
        || value instanceof MysteriousValue
        || value instanceof CharValue;
  }

  private static Value multiply(Value left, Value right, Context context) {
    Value one = Coercions.isAbsent(left) ? context.number(0) : Coercions.flat(left, context);
    Value other = Coercions.isAbsent(right) ? context.number(0) : Coercions.flat(right, context);
    if (one instanceof NumberValue first && other instanceof NumberValue second) {
      return context.fraction(first.toDouble() * second.toDouble());
    } else if (one instanceof StringValue text && other instanceof NumberValue count) {
      return repeat(text, count, context);
    } else if (one instanceof NumberValue count && other instanceof StringValue text) {
      return repeat(text, count, context);
    }
    return MysteriousValue.MYSTERIOUS;
  }

  private static Value repeat(StringValue text, NumberValue count, Context context) {
    long times = text.isEmpty() ? 0 : Math.max(0, count.toLong());
    long size = (long) ((double) times * text.length());
    context.reserve(size);
    context.spend(size + text.length());
    return StringValue.of(text.toString().repeat((int) times));
  }
}
