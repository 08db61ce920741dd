package dev.patois.language.rockstar.modules;

import static dev.patois.value.Type.LIST;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.ListValue;

public final class ShallowArguments implements SemanticsModule {
  @Override
  public String summary() {
    return "An array is copied one level deep when it is passed, and shared when it is stored.";
  }

  @Override
  public void define(Rules rules) {
    rules.passed(LIST, ShallowArguments::copy);
  }

  public static ListValue copy(ListValue array, Context context) {
    ListValue copy = array.copyItems(context);
    array.entries().forEach((key, value) -> copy.put(key, value, context));
    return copy;
  }
}
