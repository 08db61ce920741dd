package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.LCONST_0;

import dev.patois.runtime.Variable;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A value that has been computed, and waits to be used. It is a reference and a word: if the
 * reference is {@link Support#IN_WORD}, the value is the number that the word stands for.
 */
interface Held {
  Unit unit();

  /** Pushes the value as an object. */
  void load();

  /** The same in fewer bytes, for where the JIT could not do without the object anyway. */
  default void loadToKeep() {
    load();
  }

  void pushReference();

  void pushWord();

  /** Jumps unless the value is a number in its word. */
  void unlessWord(Label otherwise);

  /** Jumps if it is one. */
  default void ifWord(Label target) {
    pushReference();
    unit().pushMarker().jump(IF_ACMPEQ, target);
  }

  /** The same value, held so that a number is in its word if it fits one. */
  default Held packed() {
    return this;
  }

  /** A local that holds the value as an object. */
  default int local() {
    load();
    return unit().out.keep();
  }

  /** The variable to look further for if the reference is null, which it is for no other kind. */
  default @Nullable Variable unsettled() {
    return null;
  }

  /** Pushes both, which is how a compiled function takes an argument. */
  default void pass() {
    pushReference();
    pushWord();
  }

  /** An object in a local. */
  record Boxed(Unit unit, int local) implements Held {
    @Override
    public void load() {
      unit.out.load(local);
    }

    @Override
    public void pushReference() {
      load();
    }

    @Override
    public void pushWord() {
      unit.out.op(LCONST_0);
    }

    @Override
    public void unlessWord(Label otherwise) {
      unit.out.jump(GOTO, otherwise);
    }

    @Override
    public Held packed() {
      LocalCell cell = unit.temporary();
      load();
      cell.store();
      return cell;
    }
  }

  /** A number in the source that fits a word. */
  record Literal(Unit unit, Value number) implements Held {
    @Override
    public void load() {
      unit.out.constant(number, Value.class);
    }

    @Override
    public void pushReference() {
      unit.pushMarker();
    }

    @Override
    public void pushWord() {
      unit.out.push(unit.packing.pack(number));
    }

    @Override
    public void unlessWord(Label otherwise) {}
  }

  /** A variable's nearest cell, used where it is. Whoever finds it empty must look further. */
  record Glimpse(Unit unit, LocalCell cell, Variable unsettled) implements Held {
    @Override
    public void load() {
      unit.expressions.value(unsettled);
    }

    @Override
    public void pushReference() {
      cell.pushReference();
    }

    @Override
    public void pushWord() {
      cell.pushWord();
    }

    @Override
    public void unlessWord(Label otherwise) {
      cell.unlessWord(otherwise);
    }
  }
}
