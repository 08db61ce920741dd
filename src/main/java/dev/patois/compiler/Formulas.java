package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNULL;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.compiler.bytecode.Refusal;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.semantics.Semantics;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.Type;
import org.objectweb.asm.Label;

/** Emits an expression from Java's values to Java's, in pieces that the JIT can inline as one. */
final class Formulas {
  private final Unit unit;

  Formulas(Unit unit) {
    this.unit = unit;
  }

  void emit(Code code, int[] inputs, Globals names, Environment environment) {
    Bytecode out = unit.out;
    out.allocate(Machine.class).constant(unit.setup, Setup.class).constant(names, Globals.class);
    out.constant(environment, Environment.class);
    out.construct(Machine.class, Setup.class, Globals.class, Environment.class).store(Unit.MACHINE);
    Label declined = new Label();
    unit.cells.forEachCached(
        (slot, cell) -> {
          if (!slot.isGlobal() || inputs[slot.index()] < 0) {
            throw Refusal.SHARES_VARIABLES;
          }
          int plain = out.load(Unit.HOLDER).push(inputs[slot.index()]).op(AALOAD).keep();
          unit.outline(plain, plain, this::input);
          out.store(plain).load(plain).jump(IFNULL, declined).load(plain).firstFree = plain;
          cell.store();
        });
    int result = unit.expressions.kept(code);
    unit.outline(
        result,
        result,
        () -> {
          output(DoubleValue.class, "toDouble");
          output(IntValue.class, "toInteger");
          unit.out.load(0).call(JavaValues.class, "toJava");
        });
    out.op(ARETURN).mark(declined).constant(Tier.Direct.DECLINED, Object.class).op(ARETURN);
  }

  /** The usual numbers are tested here, where the JIT keeps a profile for this input alone. */
  private void input() {
    Semantics semantics = unit.setup.semantics();
    Label done = new Label();
    unit.out.load(0);
    if (semantics.fractionType() == Type.DOUBLE && semantics.wholeType() != Type.DECIMAL) {
      convert(Double.class, "fromDouble", done);
      convert(Integer.class, semantics.wholeType() == Type.INT ? "fromInteger" : "widened", done);
    }
    unit.out.load(Unit.MACHINE).call(Support.class, "fromScalar").mark(done);
  }

  private void convert(Class<?> from, String converter, Label done) {
    Label other = new Label();
    unit.out
        .op(DUP)
        .unless(from, other)
        .cast(from)
        .call(Support.class, converter)
        .jump(GOTO, done)
        .mark(other);
  }

  private void output(Class<?> type, String converter) {
    Label other = new Label();
    unit.out
        .load(0)
        .unless(type, other)
        .load(0)
        .cast(type)
        .call(Support.class, converter)
        .op(ARETURN)
        .mark(other);
  }
}
