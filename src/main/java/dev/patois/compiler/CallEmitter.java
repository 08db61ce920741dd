package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.patois.runtime.Closure;
import dev.patois.runtime.Code;
import dev.patois.runtime.Machine;
import dev.patois.runtime.NamePolicy;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Call;
import dev.patois.runtime.meter.Meter;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Operation;
import dev.patois.source.Span;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits calls, and the two methods of a compiled function. */
final class CallEmitter {
  /** The method that holds a function's code. It takes each argument as a cell. */
  static final String BODY = "body";

  private static final int MOST_PARAMETERS = 32;

  private final Unit unit;

  CallEmitter(Unit unit) {
    this.unit = unit;
  }

  String descriptor(Routine routine) {
    if (routine.arity() > MOST_PARAMETERS) {
      throw Refusal.TOO_LARGE;
    }
    StringBuilder cell = new StringBuilder(Value.class.descriptorString());
    for (int i = 0; i < unit.unboxing.parts().size(); i++) {
      cell.append(unit.unboxing.typeOf(i).getDescriptor());
    }
    return "("
        + Closure.class.descriptorString()
        + Machine.class.descriptorString()
        + cell.toString().repeat(routine.arity())
        + ")"
        + Value.class.descriptorString();
  }

  void body(Routine routine) {
    for (int i = 0; i < routine.copies().length; i++) {
      unit.out.load(Unit.HOLDER).field(Closure.class, "copied").push(i).op(AALOAD);
      unit.variables.storage(new Slot(0, routine.arity() + i)).store();
    }
    if (routine.yieldsLastValue()) {
      unit.expressions.value(routine.body());
    } else {
      unit.control.statement(routine.body(), null);
      unit.out.constant(NullValue.NULL, Value.class);
    }
    unit.control.leave();
  }

  /** The way in from other code, which takes the arguments out of their array. */
  void entry(Routine routine) {
    Bytecode out = unit.out;
    int array = out.load(2).keep();
    out.load(3).store(Unit.MACHINE);
    List<LocalCell> arguments = new ArrayList<>();
    for (int i = 0; i < routine.arity(); i++) {
      out.load(array).push(i).op(AALOAD);
      arguments.add(unit.scratch());
      arguments.get(i).store();
    }
    callBody(routine, Unit.HOLDER, arguments);
    receive();
    out.op(ARETURN);
  }

  private void callBody(Routine routine, int closure, List<LocalCell> arguments) {
    unit.out.load(0).load(closure).cast(Closure.class).load(Unit.MACHINE);
    arguments.forEach(LocalCell::pass);
    unit.out.visitor.visitMethodInsn(
        INVOKESPECIAL, ClassBuilder.NAME, BODY, descriptor(routine), false);
  }

  /** Turns what the body returned into a value. */
  private void receive() {
    LocalCell result = unit.scratch();
    result.receive();
    result.load();
  }

  /** Calls a built-in with the values in some locals, and then its own arguments. */
  void builtin(BuiltinCall call, List<Integer> values) {
    Bytecode out = unit.out;
    // These can reach the run's variables: a library that keeps them, and the host's functions.
    if (unit.setup.names().unknown() == NamePolicy.Unknown.LIBRARY
        || unit.setup.semantics().builtin(call.name()) == null) {
      unit.callsOut();
    }
    boolean takesText = call.builtin().takesText() && values.isEmpty();
    for (Code argument : call.arguments()) {
      int value = unit.expressions.kept(argument);
      if (takesText) {
        out.constant(call, BuiltinCall.class)
            .load(value)
            .load(Unit.MACHINE)
            .call(BuiltinCall.class, "text")
            .store(value);
      }
      values.add(value);
    }
    if (!call.builtin().accepts(values.size())) {
      out.constant(call, BuiltinCall.class)
          .array(values)
          .load(Unit.MACHINE)
          .call(BuiltinCall.class, "call");
      return;
    }
    Label done = new Label();
    out.placingFaults(call.span(), done, () -> callDirectly(call.builtin().body(), values));
    out.mark(done);
  }

  /** A number that is put in an array has to be an object, even once the JIT removes the array. */
  private void callDirectly(Builtin.Body body, List<Integer> values) {
    Bytecode out = unit.out;
    if (body instanceof Builtin.Operands operands) {
      out.constant(operands.operation(), Operation.class)
          .load(values.get(0))
          .load(values.get(values.size() - 1));
      out.load(Unit.MACHINE).call(Operation.class, "apply");
    } else {
      out.constant(body, Builtin.Body.class)
          .array(values)
          .load(Unit.MACHINE)
          .call(Builtin.Body.class, "call");
    }
  }

  void function(Call call) {
    if (call.passesSurplus() && call.nestsCalls()) {
      unit.interpret(call);
      return;
    }
    unit.callsOut();
    Bytecode out = unit.out;
    Label ordinary = new Label();
    Label done = new Label();
    int callee = unit.expressions.kept(call.callee());
    List<Integer> values = new ArrayList<>();
    for (int i = 0; i < call.arguments().length; i++) {
      values.add(out.op(ACONST_NULL).keep());
    }
    for (int i = 0; i < values.size(); i++) {
      if (call.passesSurplus()) {
        out.constant(call, Call.class)
            .load(callee)
            .push(i)
            .load(Unit.MACHINE)
            .call(Call.class, "wants")
            .jump(IFEQ, ordinary);
      }
      unit.expressions.value(call.arguments()[i]);
      out.store(values.get(i));
    }
    if (unit.routine != null && unit.routine.arity() == values.size()) {
      recurse(unit.routine, call, callee, values, ordinary, done);
    }
    out.mark(ordinary).constant(call, Call.class).load(callee).array(values);
    if (call.passesSurplus()) {
      out.call(Support.class, "evaluated");
    }
    out.load(Unit.MACHINE).call(Call.class, "invoke").mark(done);
  }

  /** If the callee is this very function, calls its body with no array and no boxing. */
  private void recurse(
      Routine routine, Call call, int callee, List<Integer> values, Label otherwise, Label done) {
    Bytecode out = unit.out;
    out.load(callee).unless(Closure.class, otherwise);
    out.load(callee).cast(Closure.class).field(Closure.class, "routine");
    out.constant(routine, Routine.class).jump(IF_ACMPNE, otherwise);
    List<LocalCell> arguments = new ArrayList<>();
    for (int value : values) {
      if (call.pass() == null) {
        out.load(value);
      } else {
        unit.guards.apply(call.pass(), value, value);
      }
      arguments.add(unit.scratch());
      arguments.get(arguments.size() - 1).store();
    }
    unit.meter().constant(call.span(), Span.class).call(Meter.class, "enter");
    Label returned = new Label();
    out.catchingFaults(
        returned,
        () -> callBody(routine, callee, arguments),
        () -> out.constant(call, Call.class).op(SWAP).load(callee).call(Call.class, "leaving"));
    out.mark(returned);
    receive();
    unit.meter().call(Meter.class, "leave").jump(GOTO, done);
  }
}
