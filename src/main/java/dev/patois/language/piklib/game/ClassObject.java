package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.types.Loader;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.List;

/** A CLASS: an object file, of which each instance loads a copy of its own. */
final class ClassObject extends DataObject {
  static final Methods<ClassObject> METHODS = CommonMethods.of("CLASS");

  /** A name is sought through every instance around the one that uses it. */
  private static final int DEEPEST_INSTANCE = 1_000;

  static {
    METHODS.add(
        "NEW(name, arguments...)",
        "Makes an instance. Its CONSTRUCTOR gets the name as $1, and then the arguments.",
        ClassObject::construct);
    METHODS.add(
        "DELETE(name, arguments...)",
        "Runs an instance's DESTRUCTOR, and removes it.",
        ClassObject::destroy);
  }

  private final String file;

  ClassObject(String name, String file) {
    super(name, METHODS);
    this.file = file;
  }

  @Override
  public String summary(World world) {
    return file;
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new ClassObject(newName, file);
  }

  private Value construct(Invocation call) {
    GameWorld game = GameWorld.of(call);
    World world = call.world();
    GameStorage.Found found = game.storage.find(GamePlan.classFile(file));
    Namespace home = home(world);
    if (home.depth() > DEEPEST_INSTANCE) {
      throw Fault.limit("instances are nested more than " + DEEPEST_INSTANCE + " deep");
    }
    InstanceObject instance = new InstanceObject(call.key(0), name(), new Namespace(home));
    game.scripts.load(
        found == null ? List.of() : game.scripts.declarations(found),
        instance.inside(),
        Loader::initialise);
    PiklibObject replaced = home.own(instance.name());
    if (replaced != null) {
      replaced.remove(world);
    }
    world.names().declare(home, instance);
    return instance.runOwn("CONSTRUCTOR", call);
  }

  private Value destroy(Invocation call) {
    if (!(home(call.world()).nearest(call.key(0)) instanceof InstanceObject instance)) {
      return NullValue.NULL;
    }
    Value ending = instance.runOwn("DESTRUCTOR", call);
    instance.remove(call.world());
    return ending;
  }
}
