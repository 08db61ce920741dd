package dev.patois.language.piklib.game;

import dev.patois.language.GameFiles;
import dev.patois.language.piklib.data.DatabaseCursor;
import dev.patois.language.piklib.data.DatabaseObject;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.types.Calls;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Extension;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a game adds to the world: its files, scenes, time and saved data, and the types that use
 * them.
 */
public final class GameWorld implements Extension {
  final World world;
  final GameClock clock;
  final Stage stage;
  final SavedData saved;
  final Scripts scripts;
  GameStorage storage = new GameStorage(noFiles(), noFiles());
  boolean isOver;

  /** The objects that need no declaration. */
  private final Map<String, PiklibObject> builtIns = new LinkedHashMap<>();

  public GameWorld(World world) {
    this.world = world;
    this.clock = new GameClock(world);
    this.stage = new Stage(this);
    this.saved = new SavedData(this);
    this.scripts = new Scripts(this);
    GameTypes.BUILT_IN.forEach(
        (name, type) ->
            builtIns.put(
                name,
                make(
                    new Declaration(
                        name,
                        Source.of(name, "").span(0, 0),
                        Map.of("TYPE", StringValue.of(type)),
                        Map.of()))));
  }

  private static GameFiles noFiles() {
    return GameFiles.inMemory(new HashMap<>());
  }

  static GameWorld of(World world) {
    if (world.extension() instanceof GameWorld game) {
      return game;
    }
    throw new InputException("this dialect cannot run a whole game");
  }

  static GameWorld of(Invocation call) {
    return of(call.world());
  }

  @Override
  public PiklibObject make(Declaration declaration) {
    return GameTypes.make(declaration, this);
  }

  @Override
  public void declared(PiklibObject object, Declaration declaration) {
    if (object instanceof Cell cell) {
      saved.restore(cell, declaration.isTrue("TOINI", false));
    }
  }

  /** A built-in gives way only to an object of its own type, which may have handlers. */
  @Override
  public @Nullable PiklibObject resolve(String key, @Nullable PiklibObject declared) {
    Namespace scope = world.names().scope();
    if (key.endsWith(DatabaseCursor.SUFFIX)
        && scope.nearest(key.substring(0, key.length() - DatabaseCursor.SUFFIX.length()))
            instanceof DatabaseObject database) {
      return database.cursor();
    }
    PiklibObject original =
        key.endsWith("_0") ? scope.nearest(key.substring(0, key.length() - 2)) : null;
    if (original != null) {
      return original;
    }
    PiklibObject builtIn = builtIns.get(key);
    return builtIn == null || (declared != null && declared.typeName().equals(builtIn.typeName()))
        ? declared
        : builtIn;
  }

  @Override
  public boolean followsAnother(String key) {
    return key.endsWith("_0") || key.endsWith(DatabaseCursor.SUFFIX);
  }

  @Override
  public void measure(Census census) {
    stage.scope().measure(census);
    census.addOnce(storage, storage.bytesSaved());
  }

  /** Calls a method as {@code RUN(object, method, arguments...)} asks. */
  Value runOn(Invocation call) {
    world.runs().enter();
    Namespace caller = world.names().enter(scopeWith(call.key(0)));
    try {
      return Calls.on(call.text(0), call.key(1), call.from(2), world);
    } finally {
      world.names().enter(caller);
      world.runs().leave();
    }
  }

  /** The caller's scope, or if only the current scene has a name, that scene's. */
  Namespace scopeWith(String key) {
    boolean isInScene = world.names().find(key) == null && stage.scope().nearest(key) != null;
    return isInScene ? stage.scope() : world.names().scope();
  }

  /** The behaviour that an argument names, in the caller's scope or else the current scene's. */
  Behaviour behaviour(Invocation call, int index) {
    if (scopeWith(call.key(index)).nearest(call.key(index)) instanceof Behaviour behaviour) {
      return behaviour;
    }
    throw Fault.runtime("there is no behaviour " + Wording.quote(call.text(index)));
  }
}
