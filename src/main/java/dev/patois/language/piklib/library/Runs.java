package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Pasting;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Fault;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The behaviours and handlers that are running: their results, and the object that THIS names. */
final class Runs {
  private final World world;
  private final Pasting pasting;

  /** What {@code @RETURN} last set in the running behaviour. */
  Value result = NullValue.NULL;

  @Nullable PiklibObject self;

  Runs(World world) {
    this.world = world;
    this.pasting = new Pasting(world.machine);
  }

  /** Runs behaviour code that is the whole program. */
  Value program(Thunk code) {
    List<String> arguments = world.machine.environment().arguments();
    return withResult(() -> Unwind.during(() -> pasting.into(code, arguments).run()));
  }

  /** Runs {@code __INIT__} or the like, for which THIS is the behaviour itself. */
  Value entryPoint(Behaviour behaviour, List<String> arguments) {
    return as(behaviour, () -> behaviour.runInPlace(arguments, world));
  }

  void handle(PiklibObject sender, String signal, Handler handler, List<String> value) {
    as(
        sender,
        () ->
            nested(
                null,
                () -> {
                  if (handler instanceof Handler.Inline inline) {
                    execute(signal, inline.code(), value);
                  } else if (handler instanceof Handler.Named named) {
                    runNamed(named, value);
                  }
                  return handler;
                }));
  }

  private void runNamed(Handler.Named handler, List<String> value) {
    if (!(world.find(handler.behaviour()) instanceof Behaviour behaviour)) {
      HostCalls.call(
          world.key(handler.behaviour()), new Invocation(world, "RUN", handler.forHost().get()));
    } else if (behaviour.mayRun(world)) {
      behaviour.runInPlace(handler.fixed().isEmpty() ? value : handler.fixed(), world);
    }
  }

  /** Does work with THIS naming an object. No jump gets past it. */
  private Value as(PiklibObject object, Runnable work) {
    PiklibObject outer = self;
    self = object;
    try {
      return withResult(() -> Unwind.during(work));
    } finally {
      self = outer;
    }
  }

  Value withResult(Runnable work) {
    Value outer = result;
    result = NullValue.NULL;
    try {
      work.run();
      return result;
    } finally {
      result = outer;
    }
  }

  /** Pastes arguments into code and runs it, to its end or to a {@code @ONEBREAK}. */
  void execute(String name, Thunk code, List<String> arguments) {
    nested(
        name,
        () -> {
          Unwind.ONE_BREAK.ends(pasting.into(code, arguments)::run);
          return code;
        });
  }

  /**
   * Counts work as a call, so that endless recursion meets a limit. A name joins the call chain.
   */
  <T> T nested(@Nullable String name, Supplier<T> work) {
    world.machine.meter().enter(null);
    try {
      return work.get();
    } catch (Fault fault) {
      throw name == null ? fault : fault.leaving(name);
    } finally {
      world.machine.meter().leave();
    }
  }
}
