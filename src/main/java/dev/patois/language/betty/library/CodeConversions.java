package dev.patois.language.betty.library;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.CharValue;
import dev.patois.value.StringValue;
import java.util.Locale;

public final class CodeConversions implements SemanticsModule {
  @Override
  public String summary() {
    return "tonum gives any char its code, tobool ignores case and padding, and isdigit knows Unicode.";
  }

  @Override
  public void define(Rules rules) {
    Arguments.define(
        rules,
        Conversions.TO_NUMBER,
        it ->
            it.any(0) instanceof CharValue code
                ? it.result(code.value())
                : Conversions.toNumber(it));
    Arguments.define(
        rules,
        Conversions.TO_BOOLEAN,
        it ->
            it.any(0) instanceof StringValue text && spellsFalse(text, it.context())
                ? BooleanValue.FALSE
                : Conversions.toBoolean(it));
    Arguments.define(
        rules, BettyLibrary.IS_DIGIT, it -> BooleanValue.of(Character.isDigit(it.character(0))));
  }

  private static boolean spellsFalse(StringValue text, Budget budget) {
    budget.spend(text.length());
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.subSequence(start, end).toString().toLowerCase(Locale.ROOT).equals("false");
  }

  private static boolean isPadding(char character) {
    return character == 0 || BettyLibrary.isSpace(character);
  }
}
