package dev.patois.language.betty.library;

import static dev.patois.ast.BinaryOp.IDENTICAL;

import dev.patois.runtime.code.Discardable;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.function.Function;

/** The built-ins on lists. Those that change a list also answer a copy of it. */
final class ListFunctions {
  private ListFunctions() {}

  static void define(Rules rules) {
    rules.builtin(
        Signature.of("len", "The number of chars in a string, or of items in a list.", "value"),
        new Builtin.Operands(
            new Shortcut(new Shortcut.Count(ListFunctions::length), ListFunctions::len)));
    change(
        rules,
        Signature.of(
            "append",
            "Adds an item to the end of the list, and gives a copy of the list.",
            "list",
            "item"),
        it -> it.list(0).append(it.any(1), it.context()));
    change(
        rules,
        Signature.of(
            "remove",
            "Removes the first equal item from the list, and gives a copy of the list.",
            "list",
            "item"),
        ListFunctions::remove);
    change(
        rules,
        Signature.of(
            "removeat",
            "Removes the item at an index, and gives a copy of the list.",
            "list",
            "index"),
        ListFunctions::removeAt);
    Arguments.define(
        rules,
        Signature.of(
            "range", "The numbers from start up to, but not including, end.", "start", "end"),
        ListFunctions::range);
    Arguments.define(
        rules,
        Signature.of("clone", "A copy that shares no list with the original.", "list"),
        it -> Lists.deepCopy(it.list(0), Lists.Cycles.FOLLOWED, it.context()));
  }

  private static void change(
      Rules rules, Signature signature, Function<Arguments, ListValue> change) {
    String name = signature.name();
    rules.builtin(
        signature,
        new Discardable(
            (values, context) ->
                change.apply(new Arguments(name, values, context)).copyItems(context),
            (values, context) -> change.apply(new Arguments(name, values, context))));
  }

  private static Value len(Value value, Value same, Context context) {
    int length = length(value);
    if (length < 0) {
      throw new Arguments("len", new Value[] {value}, context).mismatch(0, "a string or a list");
    }
    return context.number(length);
  }

  /** Negative for a value that has none. */
  private static int length(Value value) {
    if (value instanceof ListValue list) {
      return list.size() + list.entryCount();
    }
    return value instanceof StringValue text ? text.length() : -1;
  }

  private static ListValue remove(Arguments it) {
    ListValue list = it.list(0);
    for (int i = 0; i < list.size(); i++) {
      if (it.context().holds(IDENTICAL, list.get(i), it.any(1))) {
        list.remove(i, it.context());
        break;
      }
    }
    return list;
  }

  private static ListValue removeAt(Arguments it) {
    ListValue list = it.list(0);
    double index = it.number(1);
    if (!(index > -1 && index < list.size() && list.size() > 0)) {
      throw Fault.runtime(
          "removeat cannot remove index " + it.any(1) + ": the length is " + list.size());
    }
    list.remove((int) index, it.context());
    return list;
  }

  private static Value range(Arguments it) {
    double first = it.number(0);
    double limit = it.number(1);
    it.context().reserve((long) Math.ceil(limit - first));
    ListValue list = new ListValue();
    for (double next = first; next < limit; next++) {
      it.context().spend(1);
      list.append(it.result(next), it.context());
    }
    return list;
  }
}
