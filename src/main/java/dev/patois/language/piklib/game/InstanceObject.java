package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;

/** An instance of a CLASS. Its methods are its behaviours, and nothing else of it can be seen. */
final class InstanceObject extends DataObject {
  private static final Methods<InstanceObject> METHODS = new Methods<>("INSTANCE");

  static {
    METHODS.otherwise(InstanceObject::invoke);
  }

  private final String className;
  private final Namespace inside;

  InstanceObject(String name, String className, Namespace inside) {
    super(name, METHODS);
    this.className = className;
    this.inside = inside;
  }

  Namespace inside() {
    return inside;
  }

  @Override
  public String summary(World world) {
    return "of " + className;
  }

  @Override
  public void remove(World world) {
    super.remove(world);
    inside.close();
  }

  @Override
  public boolean understands(String method, World world) {
    return inside.nearest(method) instanceof Behaviour;
  }

  @Override
  protected void measure(Census census) {
    inside.measure(census);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    throw Fault.runtime("an instance cannot be cloned; make another with NEW");
  }

  private Value invoke(Invocation call) {
    if (inside.nearest(call.method()) instanceof Behaviour behaviour) {
      return run(behaviour, call);
    } else if (call.method().equals("GETNAME")) {
      return StringValue.of(name());
    }
    List<String> known =
        inside.objects().values().stream()
            .filter(Behaviour.class::isInstance)
            .map(PiklibObject::name)
            .toList();
    throw Fault.runtime(
        "the class "
            + className
            + " has no method "
            + Wording.quote(call.method())
            + Wording.suggestion(call.method(), known));
  }

  /** Runs a behaviour that the class's own file may have, and answers NULL or its jump. */
  Value runOwn(String key, Invocation call) {
    return inside.own(key) instanceof Behaviour behaviour
            && run(behaviour, call) instanceof Unwind jump
        ? jump
        : NullValue.NULL;
  }

  private Value run(Behaviour behaviour, Invocation call) {
    World world = call.world();
    return world.names().apart(inside, () -> behaviour.runAs(this, call.arguments(), world));
  }
}
