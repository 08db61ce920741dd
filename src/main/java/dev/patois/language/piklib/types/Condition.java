package dev.patois.language.piklib.types;

import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.meter.Meter;
import dev.patois.source.Fault;
import dev.patois.source.LookAlikes;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;

/** A CONDITION or a COMPLEXCONDITION. It is worked out afresh at every use. */
public abstract class Condition extends PiklibObject {
  static final Methods<Condition> OF_SIMPLE = methods("CONDITION");
  static final Methods<Condition> OF_COMPLEX = methods("COMPLEXCONDITION");

  private Condition(String name, Methods<Condition> methods) {
    super(name, methods);
  }

  private static Methods<Condition> methods(String type) {
    Methods<Condition> methods = CommonMethods.of(type);
    methods.add(
        "CHECK(signal?)",
        "Returns the result, and if asked, fires ONRUNTIMESUCCESS or ONRUNTIMEFAILED.",
        (condition, call) -> BooleanValue.of(condition.check(call)));
    methods.add(
        "BREAK(signal?)",
        "Acts as @BREAK if the condition holds.",
        (condition, call) -> condition.check(call) ? Unwind.BREAK : NullValue.NULL);
    methods.add(
        "ONE_BREAK(signal?)",
        "Acts as @ONEBREAK if the condition holds.",
        (condition, call) -> condition.check(call) ? Unwind.ONE_BREAK : NullValue.NULL);
    return methods;
  }

  /** Works out the result. It is told whether the parts, if any, should fire their signals. */
  abstract boolean holds(boolean signals, World world);

  @Override
  public Value value(World world) {
    return BooleanValue.of(check(false, world));
  }

  boolean check(boolean signals, World world) {
    Meter meter = world.machine().meter();
    if (!meter.hasRoom()) {
      return meter.withRoom(() -> check(signals, world));
    }
    boolean holds;
    world.runs().enter();
    try {
      holds = holds(signals, world);
    } catch (Fault fault) {
      throw fault.leaving(name());
    } finally {
      world.runs().leave();
    }
    if (signals) {
      fire(holds ? "ONRUNTIMESUCCESS" : "ONRUNTIMEFAILED", null, world);
    }
    return holds;
  }

  private boolean check(Invocation call) {
    boolean signals = call.count() > 0 && call.context().truth(call.any(0));
    return check(signals, call.world());
  }

  /** A comparison of two operands. */
  static final class Simple extends Condition {
    private final Operands operands;

    Simple(String name, Operands operands) {
      super(name, OF_SIMPLE);
      this.operands = operands;
    }

    @Override
    boolean holds(boolean signals, World world) {
      Value result = operands.apply(world);
      return result instanceof BooleanValue truth ? truth.value() : world.machine().truth(result);
    }

    @Override
    protected PiklibObject copy(String newName, World world) {
      return new Simple(newName, operands);
    }
  }

  /** Two conditions or BOOLs, joined by AND or OR. Both are always worked out. */
  static final class Complex extends Condition {
    private final Declaration declaration;
    private final String first;
    private final String operator;
    private final String second;

    Complex(String name, Declaration declaration) {
      super(name, OF_COMPLEX);
      this.declaration = declaration;
      this.first = declaration.word("CONDITION1", "").intern();
      this.operator = declaration.word("OPERATOR", "AND").intern();
      this.second = declaration.word("CONDITION2", "").intern();
    }

    @Override
    boolean holds(boolean signals, World world) {
      if (!operator.equals("AND") && !operator.equals("OR")) {
        throw Operands.unknown(operator);
      }
      boolean left = part("CONDITION1", first, signals, world);
      boolean right = part("CONDITION2", second, signals, world);
      return operator.equals("AND") ? left && right : left || right;
    }

    private boolean part(String property, String key, boolean signals, World world) {
      PiklibObject part = world.names().find(key);
      if (part instanceof Condition condition) {
        return condition.check(signals, world);
      } else if (part != null && part.value(world) instanceof BooleanValue truth) {
        return truth.value();
      }
      String name = declaration.text(property, "");
      throw Fault.runtime(
          Wording.quote(name) + " is neither a condition nor a BOOL" + LookAlikes.hint(name));
    }

    @Override
    protected PiklibObject copy(String newName, World world) {
      return new Complex(newName, declaration);
    }
  }
}
