package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.compiler.bytecode.Convention;
import dev.patois.compiler.bytecode.Refusal;
import dev.patois.runtime.Closure;
import dev.patois.runtime.Code;
import dev.patois.runtime.Routine;
import dev.patois.runtime.code.Expressions;
import java.util.ArrayList;
import java.util.List;

/** Emits the two methods of a compiled function. */
final class FunctionEmitter {
  private final Unit unit;
  private final Routine routine;

  FunctionEmitter(Unit unit, Routine routine) {
    this.unit = unit;
    this.routine = routine;
  }

  /** The method that holds the function's code. */
  void body() {
    Bytecode out = unit.out;
    if (unit.hasOwnFrame()) {
      out.load(Unit.HOLDER).load(Unit.MACHINE).call(Closure.class, "newFrame");
    } else {
      out.load(Unit.HOLDER).field(Closure.class, "home");
    }
    unit.startIn(out.keep());
    for (int i = 0; i < routine.arity(); i++) {
      unit.cells.receive(routine.scope().slot(i), unit.parameter(i));
    }
    for (int i = 0; i < routine.copies().length; i++) {
      out.load(Unit.HOLDER).field(Closure.class, "copied").push(i).op(AALOAD);
      unit.cells.storage(routine.scope().slot(routine.arity() + i)).store();
    }
    if (routine.scope().tracksSubject()) {
      unit.pronouns.enter(routine.subject());
    }
    unit.cells.whileCached(
        () -> {
          Code last = routine.body();
          if (!routine.yieldsLastValue()) {
            unit.control.statement(last, null);
            last = Expressions.Constant.NULL;
          }
          unit.control.leave(unit.expressions.held(last));
        });
    // Taking outer variables into cells at each call pays only if a loop then uses them.
    if (!unit.control.hasLoop() && unit.cells.cachesOuterVariables()) {
      throw Refusal.SHARES_VARIABLES;
    }
  }

  /** The way in from the interpreter, which takes the arguments out of their array. */
  void entry(Convention convention) {
    Bytecode out = unit.out;
    int array = out.load(2).keep();
    out.load(3).store(Unit.MACHINE);
    List<LocalCell> arguments = new ArrayList<>();
    for (int i = 0; i < routine.arity(); i++) {
      out.load(array).push(i).op(AALOAD);
      arguments.add(unit.temporary());
      arguments.get(i).store();
    }
    out.load(0).load(Unit.HOLDER).load(Unit.MACHINE);
    arguments.forEach(LocalCell::pass);
    convention.call(out);
    LocalCell result = unit.temporary();
    result.receive();
    result.load();
    out.op(ARETURN);
  }
}
