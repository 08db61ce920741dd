package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;

import dev.patois.ast.Reach;
import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Code;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Call;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Pronoun;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits code that has a value. */
final class ExpressionEmitter {
  private final Unit unit;

  ExpressionEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Evaluates code. The value stays in spare locals until the caller gives those up. */
  Held held(Code code) {
    return into(code, unit.temporary());
  }

  /** Evaluates code, with a cell to hold the value in. */
  Held into(Code code, LocalCell result) {
    unit.countNode();
    int inUse = unit.out.firstFree;
    Held value = result.hold(evaluate(code, result));
    unit.out.firstFree = inUse;
    return value;
  }

  /** Pushes the value of some code, as an object. */
  void value(Code code) {
    if (code instanceof Variable variable) {
      unit.countNode();
      unit.variables.read(variable, Reach.OUTWARD);
    } else {
      int inUse = unit.out.firstFree;
      held(code).load();
      unit.out.firstFree = inUse;
    }
  }

  /** Evaluates code into an object in a spare local, and answers that local. */
  int kept(Code code) {
    if (code instanceof Variable) {
      value(code);
      return unit.out.keep();
    }
    return held(code).local();
  }

  private Held evaluate(Code code, LocalCell result) {
    if (code instanceof Variable variable) {
      return unit.variables.read(variable, Reach.OUTWARD, result);
    } else if (code instanceof Pronoun && PronounEmitter.isNamed(code)) {
      return unit.pronouns.read(unit.pronouns.locate(code), Reach.OUTWARD, result);
    } else if (code instanceof Expressions.Constant constant && isWord(constant)) {
      return new Held.Literal(unit, constant.value());
    } else if (code instanceof Expressions.Chain chain) {
      return fold(first(chain, result), List.of(chain.links()), result);
    } else if (code instanceof Expressions.Unary unary) {
      Held operand = into(unary.operand(), result);
      return unit.shortcuts.apply(unary.operator(), operand, operand, result);
    } else if (code instanceof BuiltinCall call) {
      return unit.calls.builtin(call, null, result);
    } else if (code instanceof Call call) {
      return unit.calls.function(call, result);
    } else if (code instanceof Control.Sequence sequence && sequence.statements().length > 0) {
      return into(unit.control.allButLast(sequence), result);
    } else if (ControlEmitter.isStatement(code)) {
      LocalCell value = unit.scratch();
      unit.control.statement(code, value);
      return value;
    }
    Held stored = unit.stores.emit(code, result);
    if (stored == null) {
      pushObject(code);
      return result.hold();
    }
    return stored;
  }

  private boolean isWord(Expressions.Constant constant) {
    return !unit.isCompact && Packing.of(constant.value()) == unit.packing;
  }

  private void pushObject(Code code) {
    Bytecode out = unit.out;
    if (code instanceof Routine) {
      // Making a function reads only the variables that it captures.
      unit.callsOut();
      out.constant(code, Code.class).load(unit.frame).call(Code.class, "run");
    } else if (code instanceof Expressions.Constant constant) {
      out.constant(constant.value(), Value.class);
    } else if (code instanceof Expressions.FreshString literal) {
      out.constant(literal.text(), StringValue.class).call(StringValue.class, "copy");
    } else if (code instanceof Expressions.ShortCircuit logic) {
      shortCircuit(logic);
    } else if (code instanceof Expressions.MakeList list) {
      List<Integer> items = new ArrayList<>();
      for (Code item : list.items()) {
        items.add(kept(item));
      }
      out.array(items).call(ListValue.class, "of");
    } else if (code instanceof Expressions.Fail || code instanceof Control.Exit) {
      // These only throw, so they need no frame.
      out.constant(code, Code.class).op(ACONST_NULL).call(Code.class, "run");
    } else {
      unit.interpret(code);
    }
  }

  /** A chain's first operand. A variable is read late only if nothing can happen meanwhile. */
  private Held first(Expressions.Chain chain, LocalCell result) {
    Code next = chain.links().length == 0 ? null : chain.links()[0].operand();
    boolean canWait =
        next instanceof Expressions.Constant
            || (next != null && unit.variables.glimpse(next) != null);
    Held glimpse = canWait ? unit.variables.glimpse(chain.first()) : null;
    return glimpse == null ? into(chain.first(), result) : glimpse;
  }

  /** An operand that will be used at once. */
  Held operand(Code code) {
    Held glimpse = unit.variables.glimpse(code);
    return glimpse == null ? held(code) : glimpse;
  }

  Held fold(Held first, List<Expressions.Link> links, LocalCell result) {
    Held running = first;
    for (Expressions.Link link : links) {
      unit.countNode();
      int inUse = unit.out.firstFree;
      running = unit.shortcuts.apply(link.operator(), running, operand(link.operand()), result);
      unit.out.firstFree = inUse;
    }
    return running;
  }

  /** Jumps if a condition's truth is the wanted one. */
  void jumpIf(boolean wanted, Expressions.Condition condition, Label target) {
    unit.countNode();
    int inUse = unit.out.firstFree;
    OperatorSite truth = condition.truth();
    if (condition.code() instanceof Control.Sequence sequence && sequence.statements().length > 0) {
      jumpIf(wanted, new Expressions.Condition(unit.control.allButLast(sequence), truth), target);
    } else if (condition.code() instanceof Expressions.ShortCircuit logic) {
      Label settled = new Label();
      for (Expressions.Condition operand : logic.tested()) {
        jumpIf(logic.stopsAt(), operand, logic.stopsAt() == wanted ? target : settled);
      }
      jumpIf(wanted, new Expressions.Condition(logic.last(), truth), target);
      unit.out.mark(settled);
    } else if (condition.code() instanceof Expressions.Chain chain && chain.links().length > 0) {
      List<Expressions.Link> links = List.of(chain.links());
      Expressions.Link last = links.get(links.size() - 1);
      LocalCell running = unit.temporary();
      Held left = fold(first(chain, running), links.subList(0, links.size() - 1), running);
      unit.shortcuts.jumpIf(wanted, last.operator(), truth, left, operand(last.operand()), target);
    } else {
      unit.guards.jumpIf(wanted, truth, kept(condition.code()), target);
    }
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
