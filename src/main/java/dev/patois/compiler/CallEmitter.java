package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.compiler.bytecode.Convention;
import dev.patois.runtime.Closure;
import dev.patois.runtime.Code;
import dev.patois.runtime.Slot;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Call;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.meter.Meter;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Operation;
import dev.patois.source.Span;
import dev.patois.value.Loans;
import dev.patois.value.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits calls of built-ins and of functions. */
final class CallEmitter {
  private final Unit unit;

  CallEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Calls a built-in with its arguments, and perhaps a target's value in front of them. */
  Held builtin(BuiltinCall call, @Nullable Held target, LocalCell result) {
    Code[] arguments = call.arguments();
    int count = arguments.length + (target == null ? 0 : 1);
    // These can reach the run's variables: a library that keeps them, and the host's functions.
    if (unit.setup.names().unknown() == NamePolicy.Unknown.LIBRARY
        || unit.setup.semantics().builtin(call.name()) == null) {
      unit.callsOut();
    }
    Plan plan = Plan.of(call, count, unit);
    if (plan == null) {
      onObjects(call, new ArrayList<>(target == null ? List.of() : List.of(target.local())));
      return result.hold();
    }
    Held first = target;
    if (first == null) {
      first =
          count == 1 ? unit.expressions.operand(arguments[0]) : unit.expressions.held(arguments[0]);
    }
    Held last = count == 1 ? first : unit.expressions.held(arguments[arguments.length - 1]);
    return unit.shortcuts.follow(plan, first, last, result);
  }

  private void onObjects(BuiltinCall call, List<Integer> values) {
    Bytecode out = unit.out;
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
    unit.faults.at(call);
    callDirectly(call.builtin().body(), values);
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

  Held function(Call call, LocalCell result) {
    unit.callsOut();
    Regrouping plan = call.nesting() == null ? null : Regrouping.of(call);
    if (call.nesting() == null) {
      plain(call, result);
    } else if (plan == null) {
      unit.interpret(call);
      result.store();
    } else {
      nested(call, plan, result);
    }
    return result;
  }

  /** Makes nested calls as plain ones while their functions want as many arguments as they did. */
  private void nested(Call call, Regrouping plan, LocalCell result) {
    Bytecode out = unit.out;
    Label otherwise = new Label();
    Label done = new Label();
    List<Slot> read =
        unit.cells.readBy(
            () -> {
              for (Regrouping.Guess guess : plan.guesses()) {
                int callee = unit.expressions.kept(guess.call().callee());
                out.constant(guess.call(), Call.class)
                    .load(callee)
                    .call(Call.class, "wanted")
                    .push(guess.wanted())
                    .jump(IF_ICMPNE, otherwise);
              }
              plain(plan.call(), result);
            });
    out.jump(GOTO, done).mark(otherwise);
    int frame = unit.cells.reveal(read);
    out.constant(call, Code.class).load(frame).call(Code.class, "run");
    result.store();
    out.mark(done);
  }

  private void plain(Call call, LocalCell result) {
    Bytecode out = unit.out;
    Label ordinary = new Label();
    Label done = new Label();
    int callee = unit.expressions.kept(call.callee());
    List<LocalCell> arguments = arguments(call, callee, ordinary);
    boolean passesNumbersAsTheyAre =
        unit.setup
            .semantics()
            .passed()
            .modules(unit.setup.semantics().fractionType(), Type.INT)
            .isEmpty();
    if (passesNumbersAsTheyAre && arguments.size() <= Convention.MOST_PARAMETERS) {
      direct(call, callee, arguments, result, ordinary);
      out.jump(GOTO, done);
    }
    out.mark(ordinary);
    List<Integer> values = new ArrayList<>();
    for (LocalCell argument : arguments) {
      argument.loadToKeep();
      values.add(out.keep());
    }
    out.constant(call, Call.class).load(callee).array(values);
    if (call.passesSurplus()) {
      out.call(Support.class, "evaluated");
    }
    out.load(Unit.MACHINE).call(Call.class, "invoke");
    result.store();
    out.mark(done);
  }

  /** Evaluates the arguments. If the function wants fewer, this leaves the rest null, and jumps. */
  private List<LocalCell> arguments(Call call, int callee, Label fewer) {
    Bytecode out = unit.out;
    List<LocalCell> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().length; i++) {
      arguments.add(unit.temporary());
      if (call.passesSurplus()) {
        arguments.get(i).empty();
      }
    }
    int wanted = out.firstFree++;
    if (call.passesSurplus()) {
      out.constant(call, Call.class).load(callee).load(Unit.MACHINE).call(Call.class, "demand");
      out.variable(ISTORE, wanted);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (call.passesSurplus()) {
        out.variable(ILOAD, wanted).push(i).jump(IF_ICMPLE, fewer);
      }
      arguments.get(i).store(unit.expressions.into(call.arguments()[i], arguments.get(i)));
    }
    return arguments;
  }

  /** Follows {@link Call#invoke} for a callee that is compiled, with no array and no boxing. */
  private void direct(
      Call call, int callee, List<LocalCell> arguments, LocalCell result, Label otherwise) {
    Bytecode out = unit.out;
    Convention convention = Convention.of(arguments.size());
    out.load(callee);
    int entry = unit.meter().call(Support.class, "entryOf").keep();
    out.load(entry).unless(convention.type(), otherwise);
    OperatorSite pass = call.pass();
    for (LocalCell argument : pass == null ? List.<LocalCell>of() : arguments) {
      unit.shortcuts.keepWord(Objects.requireNonNull(pass), argument);
    }
    unit.meter().constant(call.span(), Span.class).call(Meter.class, "enter");
    Label returned = new Label();
    out.catchingFaults(
        returned,
        () -> {
          out.load(entry)
              .cast(convention.type())
              .load(callee)
              .cast(Closure.class)
              .load(Unit.MACHINE);
          arguments.forEach(LocalCell::pass);
          convention.call(out);
        },
        () -> out.constant(call, Call.class).op(SWAP).load(callee).call(Call.class, "leaving"));
    out.mark(returned);
    result.receive();
    unit.meter().call(Meter.class, "leave");
    if (pass != null) {
      unlessWord(result, "keep");
      arguments.forEach(argument -> unlessWord(argument, "end"));
    }
  }

  /** Calls a method of {@link Loans}. With the test here, the JIT sees that a number needs none. */
  private void unlessWord(LocalCell value, String method) {
    Label done = new Label();
    value.ifWord(done);
    unit.out.load(value.reference()).call(Loans.class, method).mark(done);
  }
}
