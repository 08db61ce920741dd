package dev.patois.semantics.modules.logic;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.IDENTICAL;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.FUNCTION;
import static dev.patois.value.Type.LIST;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.BooleanValue;
import dev.patois.value.Lists;

public final class StructuralEquality implements SemanticsModule {
  @Override
  public String summary() {
    return "Lists are equal if their elements are, and functions only to themselves.";
  }

  @Override
  public void define(Rules rules) {
    rules.equality(
        LIST,
        LIST,
        (left, right, context) ->
            Lists.equal(
                left, right, (a, b) -> context.holds(EQUAL, a, b), Lists.Cycles.FOLLOWED, context));
    rules.equality(FUNCTION, FUNCTION, (left, right, context) -> left == right);
    rules.binary(
        IDENTICAL,
        ANY,
        ANY,
        (left, right, context) ->
            BooleanValue.of(
                Lists.equal(left, right, StrictEquality::same, Lists.Cycles.FOLLOWED, context)));
  }
}
