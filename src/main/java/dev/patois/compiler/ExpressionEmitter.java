package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;

import dev.patois.ast.Reach;
import dev.patois.runtime.Code;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Call;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.Pronoun;
import dev.patois.value.ListValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits code that pushes a value. */
final class ExpressionEmitter {
  private final Unit unit;

  ExpressionEmitter(Unit unit) {
    this.unit = unit;
  }

  void value(Code code) {
    unit.countNode();
    int inUse = unit.out.firstFree;
    emit(code);
    unit.out.firstFree = inUse;
  }

  /** Evaluates code into a spare local, and answers that local. */
  int kept(Code code) {
    value(code);
    return unit.out.keep();
  }

  private void emit(Code code) {
    Bytecode out = unit.out;
    if (code instanceof Variable variable) {
      unit.variables.read(variable, Reach.OUTWARD);
    } else if (code instanceof Pronoun && PronounEmitter.isNamed(code)) {
      unit.pronouns.locate(code).use(variable -> unit.variables.read(variable, Reach.OUTWARD));
    } else if (code instanceof Routine) {
      // Making a function reads only the variables that it captures.
      unit.callsOut();
      out.constant(code, Code.class).load(unit.frame).call(Code.class, "run");
    } else if (code instanceof Expressions.Constant constant) {
      out.constant(constant.value(), Value.class);
    } else if (code instanceof Expressions.FreshString literal) {
      out.constant(literal.text(), StringValue.class).call(StringValue.class, "copy");
    } else if (code instanceof Expressions.Chain chain) {
      out.load(fold(kept(chain.first()), chain.links()));
    } else if (code instanceof Expressions.Unary unary) {
      int operand = kept(unary.operand());
      unit.guards.apply(unary.operator(), operand, operand);
    } else if (code instanceof Expressions.ShortCircuit logic) {
      shortCircuit(logic);
    } else if (code instanceof Expressions.MakeList list) {
      List<Integer> items = new ArrayList<>();
      for (Code item : list.items()) {
        items.add(kept(item));
      }
      out.array(items).call(ListValue.class, "of");
    } else if (code instanceof BuiltinCall call) {
      unit.calls.builtin(call, new ArrayList<>());
    } else if (code instanceof Call call) {
      unit.calls.function(call);
    } else if (ControlEmitter.isStatement(code)) {
      LocalCell result = unit.scratch();
      unit.control.statement(code, result);
      result.load();
    } else if (code instanceof Expressions.Fail || code instanceof Control.Exit) {
      // These only throw, so they need no frame.

      out.constant(code, Code.class).op(ACONST_NULL).call(Code.class, "run");
    } else if (!unit.stores.emit(code)) {
      unit.interpret(code);
    }
  }

  /** Applies links to the value in a local, and answers that local, which then holds the result. */
  int fold(int running, Expressions.Link[] links) {
    for (Expressions.Link link : links) {
      int inUse = unit.out.firstFree;
      unit.guards.apply(link.operator(), running, operand(link.operand()));
      unit.out.store(running).firstFree = inUse;
    }
    return running;
  }

  int operand(Code code) {
    if (!(code instanceof Expressions.Constant constant)) {
      return kept(code);
    }
    unit.countNode();
    unit.unboxing.operand(constant.value(), unit.out);
    return unit.out.keep();
  }

  /** Jumps if a condition's truth is the given one. */
  void jumpIf(boolean truth, Expressions.Condition condition, Label target) {
    int inUse = unit.out.firstFree;
    unit.guards.jumpIf(truth, condition.truth(), kept(condition.code()), target);
    unit.out.firstFree = inUse;
  }

  private void shortCircuit(Expressions.ShortCircuit logic) {
    Label settled = new Label();
    int result = unit.out.op(ACONST_NULL).keep();
    for (Expressions.Condition operand : logic.tested()) {
      value(operand.code());
      unit.out.store(result);
      unit.guards.jumpIf(logic.stopsAt(), operand.truth(), result, settled);
    }
    value(logic.last());
    unit.out.store(result).mark(settled).load(result);
  }
}
