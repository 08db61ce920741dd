package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Site;
import dev.patois.semantics.Cursor;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Shortcut;
import dev.patois.value.BooleanValue;
import dev.patois.value.Value;
import java.util.function.Consumer;
import org.objectweb.asm.Label;

/**
 * Emits the use of a rule table. Each pair of types that the site has met gets a test and a direct
 * call of its rule. Any other pair goes to the site, as in the interpreter, so nothing is ever
 * compiled again.
 */
final class Guards {
  private final Unit unit;

  Guards(Unit unit) {
    this.unit = unit;
  }

  /** Pushes the result of an operator on the values in two locals, which may be one. */
  void apply(OperatorSite site, int left, int right) {
    if (unit.isCompact) {
      unit.outline(left, right, () -> applyHere(site, 0, left == right ? 0 : 1));
    } else {
      applyHere(site, left, right);
    }
  }

  private void applyHere(OperatorSite site, int left, int right) {
    Bytecode out = unit.out;
    if (site.seen() == null) {
      // Code that has not run yet is most likely to meet numbers.
      Value guess = unit.setup.semantics().fraction(1);
      site.rule(guess, guess);
    }
    Label done = new Label();
    guardEach(site, left, right, done, rule -> call(rule, left, right));
    out.constant(site, OperatorSite.class).load(left).load(right).load(Unit.MACHINE);
    out.call(OperatorSite.class, "apply").mark(done);
  }

  private void call(Operation<Value, Value> rule, int left, int right) {
    if (rule == Shortcut.SAME) {
      unit.out.load(left);
    } else if (rule instanceof Shortcut shortcut) {
      call(shortcut.rule(), left, right);
    } else if (rule instanceof Operation.Plain<?, ?> plain) {
      unit.out
          .constant(plain.operation(), Operation.Pure.class)
          .load(left)
          .load(right)
          .call(Operation.Pure.class, "apply");
    } else {
      unit.out
          .constant(rule, Operation.class)
          .load(left)
          .load(right)
          .load(Unit.MACHINE)
          .call(Operation.class, "apply");
    }
  }

  /** Sets an element, and pushes the container or its replacement. */
  void write(ElementTarget element, int container, int key, int value) {
    Bytecode out = unit.out;
    Label done = new Label();
    guardEach(
        element.write(),
        container,
        key,
        done,
        rule -> {
          out.constant(rule, Operation.Write.class).load(container).load(key).load(value);
          out.load(Unit.MACHINE).call(Operation.Write.class, "apply");
        });
    out.constant(element, ElementTarget.class)
        .load(container)
        .load(key)
        .load(value)
        .load(Unit.MACHINE);
    out.call(ElementTarget.class, "set").mark(done);
  }

  /** Pushes a cursor over the value in a local. */
  void cursor(Control.Iterate start, int source) {
    Bytecode out = unit.out;
    Label done = new Label();
    guardEach(
        start.site(),
        source,
        source,
        done,
        rule ->
            out.constant(rule, Operation.Unary.class)
                .load(source)
                .load(Unit.MACHINE)
                .call(Operation.Unary.class, "apply")
                .cast(Cursor.class));
    out.constant(start, Control.Iterate.class)
        .load(source)
        .load(Unit.MACHINE)
        .call(Control.Iterate.class, "start")
        .mark(done);
  }

  /** Jumps if the truth of the value in a local is the given one. */
  void jumpIf(boolean truth, OperatorSite site, int value, Label target) {
    if (site.seen() == null) {
      site.rule(BooleanValue.TRUE, BooleanValue.TRUE);
    }
    apply(site, value, value);
    unit.out.constant(BooleanValue.TRUE, Value.class).jump(truth ? IF_ACMPEQ : IF_ACMPNE, target);
  }

  /** Whether a site for conditions expects booleans, and takes them as they are. */
  static boolean takesBooleans(OperatorSite truth) {
    return truth.expected(BooleanValue.TRUE, BooleanValue.TRUE) == Shortcut.SAME;
  }

  private <F> void guardEach(Site<F> site, int left, int right, Label done, Consumer<F> call) {
    for (Site.Seen<F> seen = site.seen(); seen != null; seen = seen.earlier()) {
      if (canTest(seen.left()) && canTest(seen.right())) {
        Label next = new Label();
        unit.out.load(left).unless(seen.left(), next);
        if (right != left) {
          unit.out.load(right).unless(seen.right(), next);
        }
        unit.faults.at(site.span());
        call.accept(seen.rule());
        unit.out.jump(GOTO, done).mark(next);
      }
    }
  }

  /** A library's own kinds of value are out of this package's sight. */
  private static boolean canTest(Class<?> type) {
    return type.getPackageName().equals(Value.class.getPackageName());
  }
}
