package dev.patois.language.piklib.game;

import dev.patois.ast.Node;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.files.ObjectFiles;
import dev.patois.language.piklib.types.Loader;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Machine;
import dev.patois.runtime.resolve.Resolver;
import dev.patois.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads each of a game's scripts once, however often it is loaded. */
final class Scripts {
  /** What reading one character costs, in the units of a budget. */
  private static final int WORK_A_CHARACTER = 64;

  private final GameWorld game;
  private final Map<GameStorage.Found, List<Declaration>> read = new HashMap<>();

  Scripts(GameWorld game) {
    this.game = game;
  }

  /** The objects that a file declares. Its syntax errors are reported, and leave empty code. */
  List<Declaration> declarations(GameStorage.Found file) {
    List<Declaration> known = read.get(file);
    if (known == null || game.storage.hasWritten(file.path())) {
      Machine machine = game.world.machine();
      Source source = GameText.decode(file.name(), file.bytes());
      Node tree = ObjectFiles.read(source, machine.environment().limits());
      machine.spend((long) WORK_A_CHARACTER * source.text().length());
      try {
        machine.run(Resolver.resolve(tree, machine.setup(), null));
      } finally {
        known = game.world.takeDeclarations();
      }
      read.put(file, known);
    }
    return known;
  }

  /**
   * Makes a file's objects in a scope, where they see none of the caller's locals, and starts them.
   */
  void load(List<Declaration> objects, Namespace scope, Consumer<Loader> start) {
    World world = game.world;
    world
        .names()
        .apart(
            scope,
            () -> {
              start.accept(new Loader(objects, world));
              return scope;
            });
  }
}
