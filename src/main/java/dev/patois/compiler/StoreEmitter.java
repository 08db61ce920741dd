package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.ast.Reach;
import dev.patois.runtime.Code;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.Pronoun;
import dev.patois.runtime.code.Stores;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits the stores to a variable or an element. Each pushes its value. */
final class StoreEmitter {
  /** A target whose parts have been evaluated. */
  private interface Place {
    /** Pushes what is there. */
    void read(Reach lookup);

    void store(int value, Reach reach);
  }

  private final Unit unit;

  StoreEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Emits a store, and answers false if the code is none that can be compiled. */
  boolean emit(Code code) {
    Bytecode out = unit.out;
    if (code instanceof Stores.Assign assign && isSimple(assign.target(), assign.reach())) {
      int value = unit.expressions.kept(assign.value());
      locate(assign.target()).store(value, assign.reach());
      out.load(value);
    } else if (code instanceof Stores.Update update && isSimple(update.target(), update.reach())) {
      Place place = locate(update.target());
      place.read(Reach.OUTWARD);
      int value = unit.expressions.fold(out.keep(), update.links());
      place.store(value, update.reach());
      out.load(value);
    } else if (code instanceof Stores.Increment increment
        && isSimple(increment.target(), Reach.OUTWARD)) {
      increment(increment);
    } else if (code instanceof Stores.Modify modify && isSimple(modify.target(), modify.reach())) {
      modify(modify);
    } else if (code instanceof Stores.Focus focus) {
      unit.pronouns.focus(focus.variable());
      out.constant(NullValue.NULL, Value.class);
    } else if (code instanceof Stores.KeepSubject kept) {
      int subject = unit.pronouns.save();
      int value = unit.expressions.kept(kept.body());
      unit.pronouns.restore(subject);
      out.load(value);
    } else {
      return false;
    }
    return true;
  }

  private static boolean isSimple(Target target, Reach reach) {
    boolean isElement =
        target instanceof ElementTarget element
            && (!(element.root() instanceof Pronoun) || PronounEmitter.isNamed(element.root()));
    return (PronounEmitter.isNamed(target) || isElement)
        && (reach == Reach.OUTWARD || reach == Reach.LOCAL);
  }

  private void increment(Stores.Increment increment) {
    Place place = locate(increment.target());
    place.read(Reach.OUTWARD);
    int before = unit.out.keep();
    unit.guards.apply(increment.asNumber(), before, before);
    unit.out.store(before);
    unit.guards.apply(
        increment.add(),
        before,
        unit.expressions.operand(new Expressions.Constant(increment.change())));
    int after = unit.out.keep();
    place.store(after, Reach.OUTWARD);
    unit.out.load(increment.yieldsOld() ? before : after);
  }

  private void modify(Stores.Modify modify) {
    Place place = locate(modify.target());
    place.read(modify.lookup());
    int before = unit.out.keep();
    unit.calls.builtin(modify.change(), new ArrayList<>(List.of(before)));
    int after = unit.out.keep();
    Label unchanged = new Label();
    unit.out.load(before).load(after).jump(IF_ACMPEQ, unchanged);
    place.store(after, modify.reach());
    unit.out.mark(unchanged).load(after);
  }

  private Place locate(Target target) {
    return target instanceof ElementTarget element
        ? new Indexed(element)
        : new Whole(unit.pronouns.locate(target));
  }

  private final class Whole implements Place {
    private final PronounEmitter.Named name;

    Whole(PronounEmitter.Named name) {
      this.name = name;
    }

    @Override
    public void read(Reach lookup) {
      name.use(variable -> unit.variables.read(variable, lookup));
    }

    @Override
    public void store(int value, Reach reach) {
      name.use(variable -> unit.variables.store(variable, value, reach));
    }
  }

  /** Follows {@link ElementTarget}, step for step. */
  private final class Indexed implements Place {
    private final ElementTarget element;
    private final PronounEmitter.@Nullable Named name;
    private final int container;
    private final int[] keys;

    Indexed(ElementTarget element) {
      this.element = element;
      this.name = element.root() instanceof Target ? unit.pronouns.locate(element.root()) : null;
      boolean looksLater = name != null && unit.setup.makesArrays();
      this.container = looksLater ? -1 : unit.expressions.kept(element.root());
      this.keys = new int[element.keys().length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = unit.expressions.kept(element.keys()[i].value());
      }
    }

    /** The local that holds the container, or null if there is none. */
    private int root(Reach reach) {
      if (name == null || (container >= 0 && reach != Reach.LOCAL)) {
        return container;
      }
      name.use(variable -> unit.variables.peek(variable, reach));
      return unit.out.keep();
    }

    private int orElse(int root, Runnable standIn) {
      Label present = new Label();
      unit.out.load(root).op(DUP).jump(IFNONNULL, present).op(POP);
      standIn.run();
      return unit.out.mark(present).keep();
    }

    @Override
    public void read(Reach lookup) {
      int root =
          orElse(root(lookup), () -> unit.out.constant(MysteriousValue.MYSTERIOUS, Value.class));
      for (int i = 0; i < keys.length; i++) {
        unit.guards.apply(element.keys()[i].read(), root, keys[i]);
        unit.out.store(root);
      }
      unit.out.load(root);
    }

    @Override
    public void store(int value, Reach reach) {
      Bytecode out = unit.out;
      int before = root(reach);
      int root = orElse(before, () -> out.allocate(ListValue.class).construct(ListValue.class));
      int last = keys.length - 1;
      int inner = root;
      for (int i = 0; i < last; i++) {
        unit.guards.apply(element.keys()[i].step(), inner, keys[i]);
        inner = out.keep();
      }
      unit.guards.write(element, inner, keys[last], value);
      int written = out.keep();
      int after = last == 0 ? written : root;
      if (name != null) {
        name.use(
            variable -> {
              Label inPlace = new Label();
              out.load(before).load(after).jump(IF_ACMPEQ, inPlace);
              unit.variables.store(variable, after, reach);
              out.mark(inPlace);
              unit.pronouns.focus(variable);
            });
      }
    }
  }
}
