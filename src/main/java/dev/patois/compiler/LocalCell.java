package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.runtime.Machine;
import dev.patois.runtime.Registers;
import dev.patois.value.Value;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A variable in JVM locals: a reference, or a marker there and a number's parts beside it. */
final class LocalCell implements Storage {
  private final Unit unit;
  private final int reference;
  private final int[] parts;
  private final int end;

  LocalCell(Unit unit, int firstLocal) {
    this.unit = unit;
    this.reference = firstLocal;
    // A formula has no loops, so its numbers need no taking apart.
    this.parts = new int[unit.isCompact ? 0 : unit.unboxing.parts().size()];
    int next = firstLocal + 1;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = next;
      next += unit.unboxing.typeOf(i).getSize();
    }
    this.end = next;
  }

  /** The first local after this cell's. */
  int end() {
    return end;
  }

  /** The local that holds the value, or the marker for a number. */
  int reference() {
    return reference;
  }

  void empty() {
    unit.out.op(ACONST_NULL).store(reference);
  }

  /** The verifier wants every local set on every path. */
  void initialise() {
    empty();
    for (int i = 0; i < parts.length; i++) {
      int sort = unit.unboxing.typeOf(i).getSort();
      unit.out.op(sort == Type.DOUBLE ? Opcodes.DCONST_0 : sort == Type.LONG ? LCONST_0 : ICONST_0);
      part(ISTORE, i);
    }
  }

  @Override
  public void load() {
    if (parts.length == 0) {
      unit.out.load(reference);
      return;
    }
    Label boxed = new Label();
    Label done = new Label();
    unit.out.load(reference).constant(Support.IN_PARTS, Value.class).jump(IF_ACMPNE, boxed);
    loadParts();
    unit.out.call(Support.class, unit.unboxing.maker()).jump(GOTO, done);
    unit.out.mark(boxed).load(reference).mark(done);
  }

  @Override
  public void store() {
    Bytecode out = unit.out;
    if (parts.length == 0) {
      out.store(reference);
      return;
    }
    Class<?> type = unit.unboxing.type();
    Label boxed = new Label();
    unit.unboxing.unlessItFits(out, boxed);
    out.cast(type);
    for (int i = 0; i < parts.length; i++) {
      out.op(DUP).call(type, unit.unboxing.parts().get(i));
      part(ISTORE, i);
    }
    out.op(POP).constant(Support.IN_PARTS, Value.class).mark(boxed).store(reference);
  }

  @Override
  public void jumpIfPresent(Bytecode out, Label target) {
    out.load(reference).jump(IFNONNULL, target);
  }

  /** Pushes the cell as it is, which is how a compiled function takes an argument. */
  void pass() {
    unit.out.load(reference);
    loadParts();
  }

  /** A method returns one thing: this pushes the reference, and the parts go by the machine. */
  void send() {
    for (int i = 0; i < parts.length; i++) {
      unit.out.load(Unit.MACHINE).call(Machine.class, "registers");
      part(ILOAD, i);
      String type = unit.unboxing.typeOf(i).getClassName();
      unit.out.call(
          Registers.class, "keep" + Character.toUpperCase(type.charAt(0)) + type.substring(1));
    }
    unit.out.load(reference);
  }

  /** Pops a reference that was sent, and takes up its parts. */
  void receive() {
    unit.out.store(reference);
    for (int i = 0; i < parts.length; i++) {
      unit.out
          .load(Unit.MACHINE)
          .call(Machine.class, "registers")
          .call(Registers.class, unit.unboxing.typeOf(i).getClassName() + "Part");
      part(ISTORE, i);
    }
  }

  private void loadParts() {
    for (int i = 0; i < parts.length; i++) {
      part(ILOAD, i);
    }
  }

  private void part(int intOpcode, int index) {
    unit.out.visitor.visitVarInsn(unit.unboxing.typeOf(index).getOpcode(intOpcode), parts[index]);
  }
}
