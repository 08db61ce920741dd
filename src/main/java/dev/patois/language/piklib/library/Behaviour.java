package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Unwind;
import dev.patois.runtime.code.Thunk;
import dev.patois.value.Budget;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A BEHAVIOUR: named code, and the name of a condition that may guard it. */
public final class Behaviour extends PiklibObject {
  static final Methods<Behaviour> METHODS = new Methods<>("BEHAVIOUR");

  static {
    METHODS.add("RUN", 0, (behaviour, call) -> behaviour.run(call.texts(0), call.world()));
    METHODS.add(
        "RUNC",
        0,
        (behaviour, call) ->
            behaviour.mayRun(call.world())
                ? behaviour.run(call.texts(0), call.world())
                : NullValue.NULL);
    METHODS.add("RUNLOOPED", 2, (behaviour, call) -> behaviour.runLooped(call, call.texts(3)));
  }

  private final @Nullable Thunk code;
  private final String guard;

  Behaviour(String name, @Nullable Thunk code, String guard) {
    super(name);
    this.code = code;
    this.guard = guard;
  }

  @Override
  Value call(Invocation call) {
    return METHODS.call(this, call);
  }

  @Override
  PiklibObject copy(String newName, Budget budget) {
    return new Behaviour(newName, code, guard);
  }

  boolean mayRun(World world) {
    return guard.isEmpty()
        || !(world.find(guard) instanceof Condition condition)
        || condition.check(true, world);
  }

  /** Runs the code with a result of its own. */
  Value run(List<String> arguments, World world) {
    return world.runs.withResult(() -> runInPlace(arguments, world));
  }

  /** Runs the code as part of the behaviour that is running, whose result it may set. */
  void runInPlace(List<String> arguments, World world) {
    if (code != null) {
      world.runs.execute(name, code, arguments);
    }
    fire("ONDONE", null, world);
  }

  public Value runLooped(Invocation call, List<String> extras) {
    World world = call.world();
    int step = call.integer(2, 1);
    Instructions.count(
        call.integer(0),
        call.integer(1),
        step == 0 ? 1 : step,
        world,
        index -> {
          if (!mayRun(world)) {
            return false;
          }
          List<String> arguments = new ArrayList<>(List.of(String.valueOf(index)));
          arguments.addAll(extras);
          return Unwind.during(() -> run(arguments, world)) != Unwind.BREAK;
        });
    return NullValue.NULL;
  }
}
