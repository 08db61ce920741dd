package dev.patois.compiler;

import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Site;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Shortcut;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Shortcut} that suits the operands which a site has met, and what its {@link Detour}
 * does with any others.
 *
 * @param left how the left operand becomes a number if it is not expected to be one, and so the
 *     right
 * @param place a span, or a call of a built-in
 */
record Plan(
    Shortcut.Way way,
    @Nullable Counted left,
    @Nullable Counted right,
    Operation.@Nullable Pure<Value, Value> onNumbers,
    Operation<Value, Value> rule,
    Object place) {
  private static final ListValue ANY_LIST = new ListValue();

  /** A class of value that stands for a number. */
  record Counted(Class<?> type, ToIntFunction<Value> count) {}

  static @Nullable Plan of(OperatorSite site, Unit unit) {
    Value number = anyNumber(unit);
    Shortcut item = usable(site.expected(ANY_LIST, number), unit);
    Shortcut shortcut =
        item != null && item.way() == Shortcut.Fact.ITEM
            ? item
            : usable(site.expected(number, number), unit);
    if (shortcut == null) {
      return counting(site, unit);
    }
    // Numbers that have no word need not ask the site for their rule.
    Operation.Pure<Value, Value> onNumbers =
        shortcut != item && shortcut.rule() instanceof Operation.Plain<Value, Value> plain
            ? plain.operation()
            : null;
    return new Plan(shortcut.way(), null, null, onNumbers, site::apply, site.span());
  }

  private static @Nullable Plan counting(OperatorSite site, Unit unit) {
    Site.Seen<Operation<Value, Value>> seen = site.seen();
    if (seen == null
        || !hasOneTypeOfNumber(unit)
        || !(seen.rule() instanceof Shortcut rule && rule.way() instanceof Shortcut.AsNumbers as)) {
      return null;
    }
    Value number = anyNumber(unit);
    Shortcut shortcut = usable(unit.setup.semantics().binary(as.op()).select(number, number), unit);
    return shortcut == null
        ? null
        : new Plan(
            shortcut.way(),
            counted(seen.left(), as),
            counted(seen.right(), as),
            null,
            site::apply,
            site.span());
  }

  private static @Nullable Counted counted(Class<?> type, Shortcut.AsNumbers as) {
    return NumberValue.class.isAssignableFrom(type) ? null : new Counted(type, as.count());
  }

  /** For a built-in that is given so many arguments. */
  static @Nullable Plan of(BuiltinCall call, int count, Unit unit) {
    Shortcut shortcut =
        hasOneTypeOfNumber(unit)
                && call.builtin().accepts(count)
                && !call.builtin().takesText()
                && call.builtin().body() instanceof Builtin.Operands operands
            ? usable(operands.operation(), unit)
            : null;
    return shortcut == null ? null : new Plan(shortcut.way(), null, null, null, shortcut, call);
  }

  static boolean setsItems(ElementTarget element, Unit unit) {
    return !unit.isCompact
        && element.write().expected(ANY_LIST, anyNumber(unit)) instanceof Shortcut.SetsItem<?, ?>;
  }

  /** With two types, which one a count or a built-in gives may depend on its value. */
  private static boolean hasOneTypeOfNumber(Unit unit) {
    return unit.setup.semantics().wholeType().javaClass() == unit.packing.type();
  }

  private static Value anyNumber(Unit unit) {
    return unit.packing.unpack(unit.packing.packWhole(1));
  }

  private static @Nullable Shortcut usable(@Nullable Operation<Value, Value> rule, Unit unit) {
    if (unit.isCompact || !(rule instanceof Shortcut shortcut)) {
      return null;
    }
    Shortcut.Way way = shortcut.way();
    boolean isForOthers =
        way instanceof Shortcut.AsNumbers
            || (way instanceof Shortcut.Arithmetic sum && sum.packing() != unit.packing)
            || (way instanceof Shortcut.Comparison test && test.packing() != unit.packing);
    return isForOthers ? null : shortcut;
  }

  /** The same, but the detour gives the truth of the result. */
  Plan asCondition(OperatorSite truth) {
    Operation<Value, Value> holds =
        (first, second, context) -> {
          Value value = rule.apply(first, second, context);
          return truth.apply(value, value, context);
        };
    return new Plan(way, left, right, onNumbers, holds, place);
  }
}
