package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Machine;
import dev.patois.value.NumberValue.Packing;
import org.objectweb.asm.Label;

/**
 * A variable, or a value on its way, in JVM locals. The JIT removes an object that is made and used
 * in a straight line, but not one that goes round a loop, so a number is kept as its word.
 *
 * @param reference the local of the reference, which the word's two follow
 */
record LocalCell(Unit unit, int reference) implements Storage, Held {
  /** The first local after this cell's. */
  int end() {
    return reference + 3;
  }

  /** Sets both locals, as the verifier wants on every path. */
  void empty() {
    unit.out.op(ACONST_NULL);
    storeObject();
  }

  @Override
  public void load() {
    if (unit.isCompact) {
      pushReference();
      return;
    }
    Label boxed = new Label();
    Label done = new Label();
    unlessWord(boxed);
    unit.pushPacking();
    pushWord();
    unit.out.call(Packing.class, "unpack").jump(GOTO, done).mark(boxed).load(reference).mark(done);
  }

  @Override
  public void loadToKeep() {
    pass();
    unit.pushPacking().call(Support.class, "unpacked");
  }

  @Override
  public void store() {
    if (unit.isCompact) {
      storeObject();
    } else {
      unit.pushPacking().load(Unit.MACHINE).call(Support.class, "returned");
      receive();
    }
  }

  @Override
  public void store(Held value) {
    if (value instanceof Boxed) {
      value.load();
      store();
    } else if (value != this) {
      value.pass();
      word(LSTORE).store(reference);
    }
  }

  /** Pops an object that need not be packed. */
  void storeObject() {
    unit.out.store(reference).op(LCONST_0);
    word(LSTORE);
  }

  /** Pops an object, and holds it as it is. This cell's word then means nothing. */
  Held hold() {
    unit.out.store(reference);
    return new Boxed(unit, reference);
  }

  /** Holds a value that may be in locals which are about to be given up. */
  Held hold(Held value) {
    if (value instanceof Literal || (value instanceof Boxed boxed && boxed.local() == reference)) {
      return value;
    } else if (value instanceof Boxed) {
      value.load();
      return hold();
    }
    store(value);
    return this;
  }

  /** Pops a word. If it may be none and is, this jumps, and leaves the cell as it was. */
  void storeWordIfAny(boolean mayBeNone, Label otherwise) {
    Bytecode out = unit.out;
    if (mayBeNone) {
      int spare = out.firstFree;
      out.variable(LSTORE, spare).variable(LLOAD, spare).push(Packing.NONE).op(LCMP);
      out.jump(IFEQ, otherwise).variable(LLOAD, spare);
    }
    word(LSTORE);
    unit.pushMarker().store(reference);
  }

  @Override
  public void jumpIfPresent(Bytecode out, Label target) {
    out.load(reference).jump(IFNONNULL, target);
  }

  @Override
  public void pushReference() {
    unit.out.load(reference);
  }

  @Override
  public void pushWord() {
    word(LLOAD);
  }

  @Override
  public void unlessWord(Label otherwise) {
    pushReference();
    unit.pushMarker().jump(IF_ACMPNE, otherwise);
  }

  /** Pops a reference that was {@linkplain Support#returned returned}, and takes up its word. */
  void receive() {
    unit.out.store(reference).load(Unit.MACHINE).call(Machine.class, "returnedWord");
    word(LSTORE);
  }

  private Bytecode word(int opcode) {
    return unit.out.variable(opcode, reference + 1);
  }
}
