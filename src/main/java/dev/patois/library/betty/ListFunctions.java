package dev.patois.library.betty;

import static dev.patois.ast.BinaryOp.IDENTICAL;

import dev.patois.semantics.Rules;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.Lists;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** The built-ins on lists. Those that change a list also answer a copy of it. */
final class ListFunctions {
  private ListFunctions() {}

  static void define(Rules rules) {
    Arguments.define(rules, "len", 1, ListFunctions::length);
    Arguments.define(
        rules,
        "append",
        2,
        it -> it.list(0).append(it.any(1), it.context()).copyItems(it.context()));
    Arguments.define(rules, "remove", 2, ListFunctions::remove);
    Arguments.define(rules, "removeat", 2, ListFunctions::removeAt);
    Arguments.define(rules, "range", 2, ListFunctions::range);
    Arguments.define(
        rules, "clone", 1, it -> Lists.deepCopy(it.list(0), Lists.Cycles.FOLLOWED, it.context()));
  }

  private static Value length(Arguments it) {
    if (it.any(0) instanceof ListValue list) {
      return it.context().number(list.size());
    } else if (it.any(0) instanceof StringValue text) {
      return it.context().number(text.length());
    }
    throw it.mismatch(0, "a string or a list");
  }

  private static Value remove(Arguments it) {
    ListValue list = it.list(0);
    for (int i = 0; i < list.size(); i++) {
      if (it.context().holds(IDENTICAL, list.get(i), it.any(1))) {
        list.remove(i, it.context());
        break;
      }
    }
    return list.copyItems(it.context());
  }

  private static Value removeAt(Arguments it) {
    ListValue list = it.list(0);
    double index = it.number(1);
    if (!(index > -1 && index < list.size() && list.size() > 0)) {
      throw Fault.runtime(
          "removeat cannot remove index " + it.any(1) + ": the length is " + list.size());
    }
    list.remove((int) index, it.context());
    return list.copyItems(it.context());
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
