package dev.patois.language.rockstar.modules;

import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NULL;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.BooleanValue;
import dev.patois.value.CharValue;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public final class BlankEquality implements SemanticsModule {
  /** Longer than any exponent that could bring a number down to 0. */
  private static final int EXPONENT_ROOM = 24;

  private record Pair(ListValue left, ListValue right) {}

  @Override
  public String summary() {
    return "Mysterious, null, false, 0, an empty array and text that spells 0 are all equal.";
  }

  @Override
  public void define(Rules rules) {
    rules.equality(STRING, STRING, BlankEquality::sameText);
    rules.equality(LIST, LIST, BlankEquality::sameItems);
    rules.equality(NUMBER, NULL, (number, nothing, context) -> number.isZero());
    for (Type<?> type : Coercions.otherThanNumbers()) {
      rules.equality(type, ANY, BlankEquality::equal);
      rules.equality(NUMBER, type, BlankEquality::equal);
    }
  }

  /** For any two values that are not both arrays. */
  private static boolean equal(Value left, Value right, Context context) {
    if (left instanceof StringValue one && right instanceof StringValue other) {
      return sameText(one, other, context);
    } else if (isBlank(left, context) && isBlank(right, context)) {
      return true;
    } else if (left instanceof BooleanValue truth) {
      return hasTruth(right, truth);
    } else if (right instanceof BooleanValue truth) {
      return hasTruth(left, truth);
    }
    return spellsNumber(left) && spellsNumber(right)
        ? Coercions.number(left, context) == Coercions.number(right, context)
        : left == right;
  }

  private static boolean spellsNumber(Value value) {
    return value instanceof NumberValue
        || value instanceof StringValue
        || value instanceof CharValue;
  }

  /** All that equals false is blank. NaN counts as true here, and an array as neither. */
  private static boolean hasTruth(Value value, BooleanValue truth) {
    return truth.value()
        && (value == truth
            || (value instanceof NumberValue number && !number.isZero())
            || (value instanceof StringValue text && !text.isEmpty()));
  }

  private static boolean sameText(StringValue left, StringValue right, Context context) {
    return Texts.equal(left, right, context) || (isBlank(left, context) && isBlank(right, context));
  }

  private static boolean isBlank(Value value, Context context) {
    if (value instanceof StringValue text) {
      return text.isEmpty() || (maySpellZero(text) && Coercions.number(text, context) == 0);
    }
    return Coercions.isAbsent(value)
        || value == BooleanValue.FALSE
        || (value instanceof NumberValue number && number.isZero())
        || (value instanceof ListValue array && SparseLists.length(array) == 0);
  }

  /** Looks at the ends of a text, so that a loop which tests a long one does not read it all. */
  private static boolean maySpellZero(StringValue text) {
    boolean hasOtherDigits = false;
    for (int i = 0; i < Math.min(text.length(), EXPONENT_ROOM); i++) {
      char next = text.charAt(i);
      if (next >= '1' && next <= '9') {
        hasOtherDigits = true;
      } else if ("0+-.eExXoObB".indexOf(next) < 0 && !NumberSpellings.isSpace(next)) {
        return false;
      }
    }
    for (int i = Math.max(0, text.length() - EXPONENT_ROOM); i < text.length(); i++) {
      hasOtherDigits &= (text.charAt(i) | ' ') != 'e';
    }
    return !hasOtherDigits;
  }

  /**
   * Compares the lists alone. Each pair is walked once, so neither sharing nor a cycle is a danger.
   */
  private static boolean sameItems(ListValue first, ListValue second, Context context) {
    Set<Pair> seen = new HashSet<>();
    Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(first, second)));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (SparseLists.length(pair.left) != SparseLists.length(pair.right)) {
        return false;
      }
      for (long i = 0; i < SparseLists.length(pair.left); i++) {
        context.spend(1);
        Value left = SparseLists.get(pair.left, i);
        Value right = SparseLists.get(pair.right, i);
        if (left instanceof ListValue one && right instanceof ListValue other) {
          if (seen.add(new Pair(one, other))) {
            pending.push(new Pair(one, other));
          }
        } else if (!equal(left, right, context)) {
          return false;
        }
      }
    }
    return true;
  }
}
