package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Operands;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.source.Fault;
import dev.patois.source.LookAlikes;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.Value;
import java.util.function.BiPredicate;

/** A CONDITION or a COMPLEXCONDITION. It is worked out afresh at every use. */
final class Condition extends PiklibObject {
  static final Methods<Condition> METHODS = new Methods<>("CONDITION");

  static {
    METHODS.add("CHECK", 0, (condition, call) -> BooleanValue.of(condition.check(call)));
    METHODS.addAction("BREAK", 0, (condition, call) -> condition.unwindIfTrue(call, Unwind.BREAK));
    METHODS.addAction(
        "ONE_BREAK", 0, (condition, call) -> condition.unwindIfTrue(call, Unwind.ONE_BREAK));
  }

  /** Works out the result. It is told whether the parts, if any, should fire their signals. */
  private final BiPredicate<Boolean, World> test;

  private Condition(String name, BiPredicate<Boolean, World> test) {
    super(name);
    this.test = test;
  }

  static Condition comparing(String name, Operands operands) {
    return new Condition(
        name, (signals, world) -> world.machine.truth(operands.apply(world.machine)));
  }

  static Condition joining(String name, String first, String operator, String second) {
    return new Condition(
        name,
        (signals, world) -> {
          if (!operator.equals("AND") && !operator.equals("OR")) {
            throw Operands.unknown(operator);
          }
          boolean left = part(first, signals, world);
          boolean right = part(second, signals, world);
          return operator.equals("AND") ? left && right : left || right;
        });
  }

  private static boolean part(String name, boolean signals, World world) {
    if (world.find(name) instanceof Condition condition) {
      return condition.check(signals, world);
    } else if (world.valueOf(name) instanceof BooleanValue truth) {
      return truth.value();
    }
    throw Fault.runtime(
        Wording.quote(name) + " is neither a condition nor a BOOL" + LookAlikes.hint(name));
  }

  @Override
  Value call(Invocation call) {
    return METHODS.call(this, call);
  }

  @Override
  Value value(World world) {
    return BooleanValue.of(check(false, world));
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    return new Condition(newName, test);
  }

  boolean check(boolean signals, World world) {
    boolean holds = world.runs.nested(name, () -> test.test(signals, world));
    if (signals) {
      fire(holds ? "ONRUNTIMESUCCESS" : "ONRUNTIMEFAILED", null, world);
    }
    return holds;
  }

  private boolean check(Invocation call) {
    return check(call.count() > 0 && call.context().truth(call.any(0)), call.world());
  }

  private void unwindIfTrue(Invocation call, Unwind jump) {
    if (check(call)) {
      throw jump;
    }
  }
}
