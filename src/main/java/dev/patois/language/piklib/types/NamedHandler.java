package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.Handler;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.Runs;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.Value;
import java.util.function.Supplier;

/**
 * A handler that is a behaviour, which is looked up when the signal fires.
 *
 * @param fixed the arguments as they are pasted; if there are none, it gets the signal's value
 * @param forHost the arguments as values, in case the name is not a behaviour's
 */
record NamedHandler(
    String signal,
    String behaviour,
    Value[] fixed,
    Supplier<Value[]> forHost,
    Namespace scope,
    Span place)
    implements Handler {
  @Override
  public void run(PiklibObject sender, Value[] value, World world) {
    Runs runs = world.runs();
    if (runs.isTraced()) {
      runs.trace(sender.name() + ":" + signal, value);
    }
    runs.enter();
    try {
      if (!(world.names().find(behaviour) instanceof Behaviour found)) {
        HostCalls.call(behaviour, new Invocation(world, "RUN", forHost.get()));
      } else if (found.mayRun(world)) {
        found.runInPlace(fixed.length == 0 ? value : fixed, world);
      }
    } catch (Fault fault) {
      throw runs.leaving(fault.at(place), sender.name() + ":" + signal);
    } finally {
      runs.leave();
    }
  }
}
