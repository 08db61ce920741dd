package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.NavigableMap;

/** A SCENE. What concerns its music and its picture goes to the host. */
final class SceneObject extends DataObject {
  static final Methods<SceneObject> METHODS = CommonMethods.of("SCENE");

  static {
    METHODS.add(
        "RUN(object, method, arguments...)",
        "Calls a method of the object with a name.",
        (scene, call) -> GameWorld.of(call).runOn(call));
    METHODS.addAction(
        "RUNCLONES(object, first, last, behaviour)",
        "Runs a behaviour for each clone, which is THIS and $1. A negative last means all.",
        (scene, call) -> runClones(call));
    METHODS.addAction(
        "REMOVECLONES(object, first, last)",
        "Deletes a range of clones. A negative last means all.",
        (scene, call) -> original(call).removeClones(call.integer(1), last(call), call.world()));
    METHODS.otherwise(HostCalls::call);
  }

  SceneObject(String name) {
    super(name, METHODS);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new SceneObject(newName);
  }

  private static PiklibObject original(Invocation call) {
    PiklibObject object = call.object(0);
    object = object == null ? GameWorld.of(call).stage.scope().nearest(call.key(0)) : object;
    if (object == null) {
      throw Fault.runtime("there is no object " + Wording.quote(call.text(0)));
    }
    return object;
  }

  private static int last(Invocation call) {
    return call.integer(2) < 0 ? Integer.MAX_VALUE : call.integer(2);
  }

  /** As in RUNLOOPED, a break ends the loop. */
  private static void runClones(Invocation call) {
    NavigableMap<Integer, PiklibObject> clones = original(call).clones();
    Behaviour behaviour = GameWorld.of(call).behaviour(call, 3);
    if (call.integer(1) > last(call)) {
      return;
    }
    for (PiklibObject clone :
        List.copyOf(clones.subMap(call.integer(1), true, last(call), true).values())) {
      call.context().meter().step(null);
      Value[] name = {StringValue.of(clone.name())};
      if (clone.isDeclared() && behaviour.runAs(clone, name, call.world()) == Unwind.BREAK) {
        return;
      }
    }
  }
}
