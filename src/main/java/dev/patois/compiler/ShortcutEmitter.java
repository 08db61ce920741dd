package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Shortcut.Fact;
import dev.patois.value.BooleanValue;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits the rules that have a {@link Shortcut}: a few instructions on words, and a {@link Detour}
 * for any other operands. The rest go through {@link Guards}.
 */
final class ShortcutEmitter {
  private static final ListValue ANY_LIST = new ListValue();

  private final Unit unit;

  ShortcutEmitter(Unit unit) {
    this.unit = unit;
  }

  private Value anyNumber() {
    return unit.packing.unpack(unit.packing.packWhole(1));
  }

  /** The shortcut for the operands that a site is likely to meet, if it has one. */
  private @Nullable Shortcut of(OperatorSite site) {
    Shortcut item = usable(site.expected(ANY_LIST, anyNumber()));
    return item != null && item.way() == Fact.ITEM
        ? item
        : usable(site.expected(anyNumber(), anyNumber()));
  }

  private @Nullable Shortcut usable(@Nullable Operation<Value, Value> rule) {
    if (unit.isCompact || !(rule instanceof Shortcut shortcut)) {
      return null;
    }
    boolean isForOtherNumbers =
        (shortcut.way() instanceof Shortcut.Arithmetic sum && sum.packing() != unit.packing)
            || (shortcut.way() instanceof Shortcut.Comparison test
                && test.packing() != unit.packing);
    return isForOtherNumbers ? null : shortcut;
  }

  /** Applies an operator. A rule about one value is given the same operand twice. */
  Held apply(OperatorSite site, Held left, Held right, LocalCell result) {
    Shortcut shortcut = of(site);
    if (shortcut == null || (shortcut.way() == Fact.SAME && left instanceof Held.Boxed)) {
      int first = left.local();
      unit.guards.apply(site, first, right == left ? first : right.local());
      return result.hold();
    } else if (shortcut.way() == Fact.SAME) {
      return same(site, left, result);
    }
    return emit(shortcut.way(), rest(shortcut, site::apply, site.span()), left, right, result);
  }

  /** Numbers that have no word need not ask the site for their rule. */
  private static Rest rest(Shortcut shortcut, Operation<Value, Value> rule, Object place) {
    return new Rest(
        shortcut.rule() instanceof Operation.Plain<Value, Value> plain ? plain.operation() : null,
        rule,
        place);
  }

  /** The shortcut of a built-in that takes so many arguments, if it has one. */
  @Nullable Shortcut of(BuiltinCall call, int count) {
    // With two types of number, which one a built-in gives may depend on its value.
    return unit.setup.semantics().wholeType().javaClass() == unit.packing.type()
            && call.builtin().accepts(count)
            && !call.builtin().takesText()
            && call.builtin().body() instanceof Builtin.Operands operands
        ? usable(operands.operation())
        : null;
  }

  Held call(BuiltinCall call, Shortcut shortcut, Held first, Held last, LocalCell result) {
    return emit(shortcut.way(), new Rest(null, shortcut.rule(), call), first, last, result);
  }

  /** What a detour does, and the place that its faults get. */
  private record Rest(
      Operation.@Nullable Pure<Value, Value> onNumbers,
      Operation<Value, Value> rule,
      Object place) {}

  private Held emit(Shortcut.Way way, Rest rest, Held first, Held second, LocalCell result) {
    Bytecode out = unit.out;
    Held left = way instanceof Shortcut.Count || way == Fact.ITEM ? first : first.packed();
    Held right = second == first ? left : second.packed();
    Label otherwise = new Label();
    Label done = new Label();
    if (way instanceof Shortcut.Comparison comparison) {
      test(comparison, left, right, otherwise);
      out.call(BooleanValue.class, "of").jump(GOTO, done).mark(otherwise);
      detour("object", rest, left, right).mark(done);
      return result.hold();
    } else if (way instanceof Shortcut.Arithmetic arithmetic) {
      unlessWords(left, right, otherwise);
      out.constant(arithmetic.onWords(), LongBinaryOperator.class);
      left.pushWord();
      right.pushWord();
      out.call(LongBinaryOperator.class, "applyAsLong");
    } else if (way instanceof Shortcut.Count count) {
      out.constant(count.of(), ToIntFunction.class);
      left.pushReference();
      unit.pushPacking().call(Support.class, "count");
    } else {
      right.unlessWord(otherwise);
      left.pushReference();
      right.pushWord();
      unit.pushPacking().call(Support.class, "itemWord");
    }
    result.storeWordIfAny(!(way instanceof Shortcut.Arithmetic sum) || sum.mayDecline(), otherwise);
    out.jump(GOTO, done).mark(otherwise);
    detour(way == Fact.ITEM ? "item" : "apply", rest, left, right);
    result.receive();
    out.mark(done);
    return result;
  }

  private Held same(OperatorSite site, Held operand, LocalCell result) {
    if (operand instanceof Held.Literal) {
      return operand;
    }
    result.store(operand);
    keepWord(site, result);
    return result;
  }

  /** Applies to a cell the rule of a site that leaves numbers as they are. */
  void keepWord(OperatorSite site, LocalCell cell) {
    Label done = new Label();
    cell.pushReference();
    unit.pushMarker().jump(IF_ACMPEQ, done);
    unit.guards.apply(site, cell.reference(), cell.reference());
    unit.out.store(cell.reference()).mark(done);
  }

  boolean compares(OperatorSite site, OperatorSite truth) {
    Shortcut shortcut = of(site);
    return shortcut != null
        && shortcut.way() instanceof Shortcut.Comparison
        && Guards.takesBooleans(truth);
  }

  /** For a site that {@link #compares}: jumps if the truth of its result is the wanted one. */
  void jumpIf(
      boolean wanted, OperatorSite site, OperatorSite truth, Held one, Held other, Label target) {
    Label otherwise = new Label();
    Label done = new Label();
    Held left = one.packed();
    Held right = other.packed();
    Shortcut shortcut = Objects.requireNonNull(of(site));
    test((Shortcut.Comparison) shortcut.way(), left, right, otherwise);
    unit.out.jump(wanted ? IFNE : IFEQ, target).jump(GOTO, done).mark(otherwise);
    Operation<Value, Value> holds =
        (first, second, context) -> {
          Value value = site.apply(first, second, context);
          return value instanceof BooleanValue ? value : truth.apply(value, value, context);
        };
    detour("object", rest(shortcut, holds, site.span()), left, right)
        .constant(BooleanValue.TRUE, Value.class)
        .jump(wanted ? IF_ACMPEQ : IF_ACMPNE, target)
        .mark(done);
  }

  /** Sets an element, and pushes the container or its replacement. */
  void write(ElementTarget element, int container, Held key, Held value) {
    if (unit.isCompact
        || !(element.write().expected(ANY_LIST, anyNumber()) instanceof Shortcut.SetsItem<?, ?>)) {
      unit.guards.write(element, container, key.local(), value.local());
      return;
    }
    Held index = key.packed();
    unit.faults.at(element.write().span());
    unit.out.constant(element, ElementTarget.class).load(container);
    index.pass();
    value.pass();
    unit.pushPacking().load(Unit.MACHINE).call(Support.class, "setItem");
  }

  private void test(Shortcut.Comparison comparison, Held left, Held right, Label otherwise) {
    unlessWords(left, right, otherwise);
    unit.out.constant(comparison.onWords(), Shortcut.WordTest.class);
    left.pushWord();
    right.pushWord();
    unit.out.call(Shortcut.WordTest.class, "test");
  }

  private static void unlessWords(Held left, Held right, Label otherwise) {
    left.unlessWord(otherwise);
    if (right != left) {
      right.unlessWord(otherwise);
    }
  }

  private Bytecode detour(String method, Rest rest, Held left, Held right) {
    unit.out.constant(
        new Detour(
            unit.packing,
            rest.onNumbers,
            rest.rule,
            rest.place,
            left.unsettled(),
            right.unsettled()),
        Detour.class);
    left.pass();
    right.pass();
    return unit.out.load(Unit.MACHINE).call(Detour.class, method);
  }
}
