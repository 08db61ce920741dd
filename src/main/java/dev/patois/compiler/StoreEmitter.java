package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.ast.Reach;
import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Code;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.Pronoun;
import dev.patois.runtime.code.Stores;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits the stores to a variable or an element. */
final class StoreEmitter {
  /** A target whose parts have been evaluated. */
  private interface Place {
    Held read(Reach lookup, LocalCell result);

    void store(Held value, Reach reach);
  }

  private final Unit unit;

  StoreEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Emits a store and answers its value, or null if the code is none that can be compiled. */
  @Nullable Held emit(Code code, LocalCell result) {
    if (code instanceof Stores.Assign assign && isSimple(assign.target(), assign.reach())) {
      Held value = unit.expressions.into(assign.value(), result);
      locate(assign.target()).store(value, assign.reach());
      return value;
    } else if (code instanceof Stores.Update update && isSimple(update.target(), update.reach())) {
      Place place = locate(update.target());
      Held value =
          unit.expressions.fold(place.read(Reach.OUTWARD, result), List.of(update.links()), result);
      place.store(value, update.reach());
      return value;
    } else if (code instanceof Stores.Increment increment
        && isSimple(increment.target(), Reach.OUTWARD)) {
      return increment(increment, result);
    } else if (code instanceof Stores.Modify modify && isSimple(modify.target(), modify.reach())) {
      return modify(modify, result);
    } else if (code instanceof Stores.Focus focus) {
      unit.pronouns.focus(focus.variable());
      return unit.expressions.into(Expressions.Constant.NULL, result);
    } else if (code instanceof Stores.KeepSubject kept) {
      int subject = unit.pronouns.save();
      Held value = unit.expressions.into(kept.body(), result);
      unit.pronouns.restore(subject);
      return value;
    }
    return null;
  }

  private static boolean isSimple(Target target, Reach reach) {
    boolean isElement =
        target instanceof ElementTarget element
            && (!(element.root() instanceof Pronoun) || PronounEmitter.isNamed(element.root()));
    return (PronounEmitter.isNamed(target) || isElement)
        && (reach == Reach.OUTWARD || reach == Reach.LOCAL);
  }

  private Held increment(Stores.Increment increment, LocalCell result) {
    Place place = locate(increment.target());
    Held found = place.read(Reach.OUTWARD, result);
    Held before = unit.shortcuts.apply(increment.asNumber(), found, found, result);
    Held change = unit.expressions.held(new Expressions.Constant(increment.change()));
    Held after = unit.shortcuts.apply(increment.add(), before, change, unit.temporary());
    place.store(after, Reach.OUTWARD);
    return increment.yieldsOld() ? before : after;
  }

  private Held modify(Stores.Modify modify, LocalCell result) {
    Place place = locate(modify.target());
    Held before = place.read(modify.lookup(), unit.temporary());
    boolean hasShortcut =
        Plan.of(modify.change(), modify.change().arguments().length + 1, unit) != null;
    before = hasShortcut ? before.packed() : new Held.Boxed(unit, before.local());
    Held after = unit.calls.builtin(modify.change(), before, result);
    Label changed = new Label();
    Label done = new Label();
    if (hasShortcut) {
      // A word has been computed anew, even if it equals the one before.
      after.ifWord(changed);
    }
    before.pushReference();
    after.pushReference();
    unit.out.jump(IF_ACMPEQ, done).mark(changed);
    place.store(after, modify.reach());
    unit.out.mark(done);
    return after;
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
    public Held read(Reach lookup, LocalCell result) {
      return unit.pronouns.read(name, lookup, result);
    }

    @Override
    public void store(Held value, Reach reach) {
      name.use(variable -> unit.variables.store(variable, value, reach));
    }
  }

  /** Follows {@link ElementTarget}, step for step. */
  private final class Indexed implements Place {
    private final ElementTarget element;
    private final PronounEmitter.@Nullable Named name;
    private final int container;
    private final Held[] keys;

    Indexed(ElementTarget element) {
      this.element = element;
      this.name = element.root() instanceof Target ? unit.pronouns.locate(element.root()) : null;
      boolean looksLater = name != null && unit.setup.makesArrays();
      this.container = looksLater ? -1 : unit.expressions.kept(element.root());
      this.keys = new Held[element.keys().length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = unit.expressions.held(element.keys()[i].value());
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
    public Held read(Reach lookup, LocalCell result) {
      Held value =
          new Held.Boxed(
              unit,
              orElse(
                  root(lookup), () -> unit.out.constant(MysteriousValue.MYSTERIOUS, Value.class)));
      for (int i = 0; i < keys.length; i++) {
        value = unit.shortcuts.apply(element.keys()[i].read(), value, keys[i], result);
      }
      return value;
    }

    @Override
    public void store(Held value, Reach reach) {
      Bytecode out = unit.out;
      int before = root(reach);
      int root = orElse(before, () -> out.allocate(ListValue.class).construct(ListValue.class));
      int last = keys.length - 1;
      int inner = root;
      for (int i = 0; i < last; i++) {
        unit.guards.apply(element.keys()[i].step(), inner, keys[i].local());
        inner = out.keep();
      }
      unit.shortcuts.write(element, inner, keys[last], value);
      int written = out.keep();
      int after = last == 0 ? written : root;
      if (name != null) {
        name.use(
            variable -> {
              Label inPlace = new Label();
              out.load(before).load(after).jump(IF_ACMPEQ, inPlace);
              unit.variables.store(variable, new Held.Boxed(unit, after), reach);
              out.mark(inPlace);
              unit.pronouns.focus(variable);
            });
      }
    }
  }
}
