package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.semantics.Shortcut;
import dev.patois.semantics.Shortcut.Fact;
import dev.patois.value.BooleanValue;
import dev.patois.value.Value;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits the rules that have a {@link Shortcut}: a few instructions on words, and a {@link Detour}
 * for any other operands. The rest go through {@link Guards}.
 */
final class ShortcutEmitter {
  private final Unit unit;

  ShortcutEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Applies an operator. A rule about one value is given the same operand twice. */
  Held apply(OperatorSite site, Held left, Held right, LocalCell result) {
    Plan plan = Plan.of(site, unit);
    if (plan == null || (plan.way() == Fact.SAME && left instanceof Held.Boxed)) {
      int first = left.local();
      unit.guards.apply(site, first, right == left ? first : right.local());
      return result.hold();
    } else if (plan.way() != Fact.SAME) {
      return follow(plan, left, right, result);
    } else if (left instanceof Held.Literal) {
      return left;
    }
    result.store(left);
    keepWord(site, result);
    return result;
  }

  /** Applies to a cell the rule of a site that leaves numbers as they are. */
  void keepWord(OperatorSite site, LocalCell cell) {
    Label done = new Label();
    cell.ifWord(done);
    unit.guards.apply(site, cell.reference(), cell.reference());
    unit.out.store(cell.reference()).mark(done);
  }

  Held follow(Plan plan, Held left, Held second, LocalCell result) {
    Bytecode out = unit.out;
    Shortcut.Way way = plan.way();
    Held right = way == Fact.ITEM ? second.packed() : second;
    Label otherwise = new Label();
    Label done = new Label();
    if (way instanceof Shortcut.Comparison comparison) {
      test(comparison, plan, left, right, otherwise);
      out.call(BooleanValue.class, "of").jump(GOTO, done).mark(otherwise);
      detour("object", plan, left, right).mark(done);
      return result.hold();
    } else if (way instanceof Shortcut.Arithmetic arithmetic) {
      pushOperands(arithmetic.onWords(), LongBinaryOperator.class, plan, left, right, otherwise);
      out.call(LongBinaryOperator.class, "applyAsLong");
    } else if (way instanceof Shortcut.Count count) {
      count(count.of(), left);
    } else {
      right.unlessWord(otherwise);
      left.pushReference();
      right.pushWord();
      unit.pushPacking().call(Support.class, "itemWord");
    }
    result.storeWordIfAny(!(way instanceof Shortcut.Arithmetic sum) || sum.mayDecline(), otherwise);
    out.jump(GOTO, done).mark(otherwise);
    detour(way == Fact.ITEM ? "item" : "apply", plan, left, right);
    result.receive();
    out.mark(done);
    return result;
  }

  /** Jumps if the truth of a comparison is the wanted one, with no boolean made on the way. */
  void jumpIf(
      boolean wanted, OperatorSite site, OperatorSite truth, Held left, Held right, Label target) {
    Plan plan = Plan.of(site, unit);
    if (plan == null
        || !(plan.way() instanceof Shortcut.Comparison comparison)
        || !Guards.takesBooleans(truth)) {
      unit.guards.jumpIf(wanted, truth, apply(site, left, right, unit.temporary()).local(), target);
      return;
    }
    Label otherwise = new Label();
    Label done = new Label();
    test(comparison, plan, left, right, otherwise);
    unit.out.jump(wanted ? IFNE : IFEQ, target).jump(GOTO, done).mark(otherwise);
    detour("object", plan.asCondition(truth), left, right)
        .constant(BooleanValue.TRUE, Value.class)
        .jump(wanted ? IF_ACMPEQ : IF_ACMPNE, target)
        .mark(done);
  }

  /** Sets an element, and pushes the container or its replacement. */
  void write(ElementTarget element, int container, Held key, Held value) {
    if (!Plan.setsItems(element, unit)) {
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

  private void test(Shortcut.Comparison way, Plan plan, Held left, Held right, Label otherwise) {
    pushOperands(way.onWords(), Shortcut.WordTest.class, plan, left, right, otherwise);
    unit.out.call(Shortcut.WordTest.class, "test");
  }

  /** Pushes an operation and its two words, or jumps if either operand has none. */
  private <T> void pushOperands(
      T operation, Class<T> type, Plan plan, Held left, Held right, Label otherwise) {
    Held first = word(left, plan.left(), otherwise);
    Held second = right == left ? first : word(right, plan.right(), otherwise);
    unit.out.constant(operation, type);
    first.pushWord();
    second.pushWord();
  }

  /** Jumps unless an operand is what the plan expects, and answers where its word is. */
  private Held word(Held operand, Plan.@Nullable Counted counted, Label otherwise) {
    if (counted == null) {
      Held packed = operand.packed();
      packed.unlessWord(otherwise);
      return packed;
    }
    LocalCell number = unit.temporary();
    operand.pushReference();
    unit.out.unless(counted.type(), otherwise);
    count(counted.count(), operand);
    number.storeWordIfAny(false, otherwise);
    return number;
  }

  private void count(ToIntFunction<Value> count, Held operand) {
    unit.out.constant(count, ToIntFunction.class);
    operand.pushReference();
    unit.pushPacking().call(Support.class, "count");
  }

  private Bytecode detour(String method, Plan plan, Held left, Held right) {
    Detour detour =
        new Detour(
            unit.packing,
            plan.onNumbers(),
            plan.rule(),
            plan.place(),
            left.unsettled(),
            right.unsettled());
    unit.out.constant(detour, Detour.class);
    left.pass();
    right.pass();
    return unit.out.load(Unit.MACHINE).call(Detour.class, method);
  }
}
