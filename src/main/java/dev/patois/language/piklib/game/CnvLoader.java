package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A CNVLOADER, which adds the objects of a file to its caller's scope, and takes them out again.
 */
final class CnvLoader extends DataObject {
  static final Methods<CnvLoader> METHODS = CommonMethods.of("CNVLOADER");

  static {
    METHODS.addAction(
        "LOAD(file)",
        "Adds a file's objects to the caller's scope, and fires their ONINIT.",
        CnvLoader::load);
    METHODS.addAction(
        "RELEASE(file)", "Deletes the objects of a file that it loaded.", CnvLoader::release);
  }

  /** A file's objects in a scope, and those of the same names that they displaced. */
  private record Loaded(
      Namespace scope, List<PiklibObject> objects, List<PiklibObject> displaced) {}

  /** By the file's name, as the script gave it but in one spelling. */
  private final Map<String, Loaded> loaded = new HashMap<>();

  CnvLoader(String name) {
    super(name, METHODS);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new CnvLoader(newName);
  }

  private static String keyOf(Invocation call) {
    return call.key(0).replace('\\', '/');
  }

  private void load(Invocation call) {
    Loaded before = loaded.get(keyOf(call));
    if (before != null && before.scope.isOpen()) {
      return;
    }
    GameWorld game = GameWorld.of(call);
    GameStorage.Found file = game.storage.locate(call.text(0));
    if (file == null) {
      throw Fault.runtime("there is no file " + Wording.quote(call.text(0)));
    }
    Namespace scope = call.world().names().scope();
    List<Declaration> objects = game.scripts.declarations(file);
    List<PiklibObject> displaced =
        objects.stream().map(object -> scope.own(object.name())).filter(Objects::nonNull).toList();
    game.scripts.load(
        objects,
        scope,
        loader -> {
          loaded.put(keyOf(call), new Loaded(scope, loader.objects(), displaced));
          loader.initialise();
        });
  }

  private void release(Invocation call) {
    Loaded file = loaded.remove(keyOf(call));
    if (file != null) {
      World world = call.world();
      for (PiklibObject object : file.objects) {
        object.removeClones(1, Integer.MAX_VALUE, world);
        object.remove(world);
      }
      for (PiklibObject object : file.displaced) {
        world.names().declare(file.scope, object);
        object.placed(world);
      }
    }
  }
}
