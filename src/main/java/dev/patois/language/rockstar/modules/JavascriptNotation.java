package dev.patois.language.rockstar.modules;

import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.FUNCTION;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.semantics.NestedText;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.DoubleValue;
import dev.patois.value.ListValue;
import java.math.BigDecimal;

public final class JavascriptNotation implements SemanticsModule {
  private static final int LOWEST_POSITIONAL_EXPONENT = -6;
  private static final int HIGHEST_POSITIONAL_EXPONENT = 20;

  @Override
  public String summary() {
    return "Numbers are written as in JavaScript. An array shows its length, and its text is 1,2,3.";
  }

  @Override
  public void define(Rules rules) {
    rules.typeName(NUMBER, "number");
    rules.typeName(LIST, "array");
    rules.text(DOUBLE, (number, context) -> text(number));
    rules.text(FUNCTION, (function, context) -> "function " + function.name());
    rules.text(LIST, JavascriptNotation::text);
    rules.display(LIST, (array, context) -> Long.toString(SparseLists.length(array)));
  }

  private static String text(DoubleValue number) {
    if (!Double.isFinite(number.value())) {
      return Double.toString(number.value());
    } else if (number.isWhole() && Math.abs(number.value()) < 0x1p53) {
      return Long.toString(number.toLong());
    }
    BigDecimal digits = number.shortestDecimal();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent >= LOWEST_POSITIONAL_EXPONENT && exponent <= HIGHEST_POSITIONAL_EXPONENT
        ? digits.toPlainString()
        : digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + (exponent < 0 ? "e" : "e+")
            + exponent;
  }

  private static String text(ListValue array, Context context) {
    return join(array, ",", context);
  }

  /** The items with a separator between them. Null, mysterious and the array itself are empty. */
  public static String join(ListValue array, String separator, Context context) {
    NestedText.Layout layout =
        (list, out) -> {
          for (int i = 0; i < SparseLists.dense(list).size(); i++) {
            out.literal(i == 0 ? "" : list == array ? separator : ",");
            out.element(list.get(i));
          }
        };
    return NestedText.of(
        array,
        layout,
        item -> Coercions.isAbsent(item) ? "" : context.text(item),
        () -> "",
        context);
  }
}
