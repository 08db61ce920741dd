package dev.patois.language.piklib.game;

import dev.patois.language.piklib.files.GamePaths;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.Runs;
import dev.patois.source.Fault;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the game is: the chain of application, episode and scene, and the way to another scene. */
final class Stage {
  /**
   * A scene that goes to a scene while it loads holds all its objects until that one has loaded.
   */
  private static final int MOST_LOADS_AT_ONCE = 1_000;

  private final GameWorld game;
  private final Namespace application;
  private GamePlan plan = new GamePlan(List.of());
  private @Nullable Namespace episodeScope;
  private @Nullable Namespace sceneScope;
  private Namespace innermost;
  private String episode = "";
  private String scene = "";
  private String previous = "";
  private int moves;
  private int loads;

  Stage(GameWorld game) {
    this.game = game;
    this.innermost = game.world.names().root();
    this.application = new Namespace(innermost);
  }

  /** The scope of the script that was loaded last. */
  Namespace scope() {
    return innermost;
  }

  boolean isInScene(Namespace scope) {
    for (Namespace at = scope; at != null; at = at.outer()) {
      if (at == sceneScope) {
        return true;
      }
    }
    return false;
  }

  String scene() {
    return scene;
  }

  String previous() {
    return previous;
  }

  String applicationName() {
    GamePlan.Part part = plan.application();
    return part == null ? "GAME" : part.name();
  }

  /** The names of the scene, the episode and the application, which are the INI's sections. */
  List<String> sections() {
    return Stream.of(scene, episode, applicationName()).filter(name -> !name.isEmpty()).toList();
  }

  /** Loads the definition, the application, and unless these go elsewhere, the first scene. */
  void start() {
    GameStorage.Found file = game.storage.find(GamePlan.DEFINITION);
    if (file == null) {
      throw new InputException("this is not a game: it has no " + GamePlan.DEFINITION);
    }
    List<Declaration> definition = game.scripts.declarations(file);
    plan = new GamePlan(definition);
    GamePlan.Part main = plan.application();
    if (main == null) {
      throw Fault.runtime("no object has the TYPE APPLICATION")
          .at(Source.of(file.name(), "").span(0, 0));
    }
    String language = Words.unquoted(main.declaration().word("LANGUAGE", ""));
    game.storage.setLanguage(language.isEmpty() ? "POL" : language);
    game.storage.startPathsAt(GamePaths.folderOf(file.path()));
    GamePlan.Part firstEpisode = plan.episodes().get(main.first());
    episode = main.first();
    scene = firstEpisode == null ? "" : firstEpisode.first();
    game.scripts.load(definition, innermost, loader -> loader.start(Runs.NO_ARGUMENTS));
    requireScript(main);
    load(main, application);
    if (moves == 0) {
      open(main, firstEpisode);
    }
  }

  private void requireScript(GamePlan.Part main) {
    try {
      GameStorage.Found file = game.storage.find(main.script());
      if (file == null) {
        throw Fault.runtime("the application's script " + main.script() + " does not exist");
      }
      game.scripts.declarations(file);
    } catch (Fault fault) {
      throw fault.at(main.declaration().span());
    }
  }

  private void open(GamePlan.Part main, GamePlan.@Nullable Part first) {
    GamePlan.Part target = plan.scenes().get(scene);
    if (first == null && !episode.isEmpty()) {
      warn(GamePlan.lacks("episode", episode, plan.episodes()), main);
    } else if (first != null && target == null && !scene.isEmpty()) {
      warn(GamePlan.lacks("scene", scene, plan.scenes()), first);
    }
    if (first != null) {
      move(first, target);
    }
  }

  private void warn(String message, GamePlan.Part part) {
    Span place =
        part.declaration()
            .places()
            .getOrDefault("STARTWITH", part.declaration().place(part.listKey()));
    game.world.mistakes().forgive(Fault.runtime(message).at(place), place);
  }

  /** Goes to a scene, and remembers the one that it leaves. */
  void goTo(String key, String asker) {
    GamePlan.Part target = sceneNamed(key);
    previous = sceneScope == null ? previous : scene;
    move(episodeOf(key, asker), target);
  }

  /** Loads the previous scene afresh, which stays the previous one. */
  void back(String asker) {
    if (!previous.isEmpty()) {
      move(episodeOf(previous, asker), sceneNamed(previous));
    }
  }

  private GamePlan.Part sceneNamed(String key) {
    GamePlan.Part target = plan.scenes().get(key);
    if (target == null) {
      throw Fault.runtime(GamePlan.lacks("scene", key, plan.scenes()));
    }
    return target;
  }

  /** Of the episodes that list a scene, the one that was asked, or else the current one. */
  private GamePlan.@Nullable Part episodeOf(String key, String asker) {
    List<GamePlan.Part> listing = plan.episodesOf(key);
    for (String name : List.of(asker, episode)) {
      GamePlan.Part part = plan.episodes().get(name);
      if (part != null && listing.contains(part)) {
        return part;
      }
    }
    return listing.isEmpty() ? plan.episodes().get(episode) : listing.get(0);
  }

  private void move(GamePlan.@Nullable Part owner, GamePlan.@Nullable Part target) {
    if (loads >= MOST_LOADS_AT_ONCE) {
      throw Fault.limit("more than " + MOST_LOADS_AT_ONCE + " scenes are loading at once");
    }
    int move = ++moves;
    loads++;
    try {
      scene = target == null ? "" : target.name();
      if (sceneScope != null) {
        sceneScope.close();
      }
      if (owner != null && (episodeScope == null || !owner.name().equals(episode))) {
        loadEpisode(owner);
      }
      // The episode's script may have gone to a scene of its own choosing.
      if (target != null && move == moves) {
        sceneScope = new Namespace(episodeScope == null ? application : episodeScope);
        load(target, sceneScope);
      }
    } finally {
      loads--;
    }
  }

  private void loadEpisode(GamePlan.Part part) {
    if (episodeScope != null) {
      episodeScope.close();
    }
    episode = part.name();
    episodeScope = new Namespace(application);
    load(part, episodeScope);
  }

  /** A part with no script, or with one that cannot be read, is empty. */
  private void load(GamePlan.Part part, Namespace scope) {
    innermost = scope;
    List<Declaration> objects = List.of();
    try {
      String path = part.script();
      game.storage.startPathsAt(GamePaths.folderOf(path));
      GameStorage.Found file = game.storage.find(path);
      objects = file == null ? objects : game.scripts.declarations(file);
    } catch (Fault fault) {
      game.world.mistakes().forgive(fault.at(part.declaration().span()), part.declaration().span());
    }
    game.scripts.load(objects, scope, loader -> loader.start(Runs.NO_ARGUMENTS));
  }
}
