package dev.patois.semantics.modules.list;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.modules.logic.LooseEquality;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.Value;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

public final class ArrayArithmetic implements SemanticsModule {
  @Override
  public String summary() {
    return "+ and - on an array make a new one, with items added or removed.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(ADD, LIST, LIST, ArrayArithmetic::union);
    rules.binary(ADD, LIST, NUMBER, Shortcut.asNumbers(ADD, Numeric::count));
    rules.binary(
        ADD,
        LIST,
        ANY,
        (array, item, context) -> union(array, ListValue.of(copy(item, context)), context));
    rules.binary(SUBTRACT, LIST, LIST, ArrayArithmetic::difference);
    rules.binary(
        SUBTRACT,
        LIST,
        ANY,
        (array, unwanted, context) -> {
          Predicate<Value> matches = item -> LooseEquality.elementEquals(item, unwanted, context);
          return without(array, matches, (key, value) -> matches.test(value), context);
        });
  }

  private static ListValue union(ListValue left, ListValue right, Context context) {
    ListValue union = left.copyItems(context).appendAll(right, context);
    left.entries().forEach((key, value) -> union.put(key, copy(value, context), context));
    right.entries().forEach((key, value) -> union.put(key, copy(value, context), context));
    return union;
  }

  private static ListValue difference(ListValue left, ListValue right, Context context) {
    Set<Key> unwanted = new HashSet<>();
    right.items().forEach(item -> unwanted.add(new Key(item, context)));
    BiPredicate<Key, Value> inRight =
        (key, value) -> {
          Value other = right.get(key);
          return other != null && new Key(other, context).equals(new Key(value, context));
        };
    return without(left, item -> unwanted.contains(new Key(item, context)), inRight, context);
  }

  private static ListValue without(
      ListValue array,
      Predicate<Value> dropsItem,
      BiPredicate<Key, Value> dropsEntry,
      Context context) {
    ListValue rest = new ListValue();
    for (int i = 0; i < array.size(); i++) {
      context.spend(1);
      if (!dropsItem.test(array.get(i))) {
        rest.append(array.get(i), context);
      }
    }
    array
        .entries()
        .forEach(
            (key, value) -> {
              if (!dropsEntry.test(key, value)) {
                rest.put(key, copy(value, context), context);
              }
            });
    return rest;
  }

  private static Value copy(Value value, Context context) {
    context.spend(1);
    return Lists.deepCopy(value, Lists.Cycles.REFUSED, context);
  }
}
