package dev.patois.language.piklib.game;

import dev.patois.language.Games;
import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.files.HostFiles;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Exited;
import dev.patois.runtime.Machine;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A game as its host drives it. */
public final class Playthrough implements Games.Playing {
  private final World world;
  private final GameWorld game;

  /** How many turns are in progress. A host may start one while it answers a call. */
  private int turns;

  public Playthrough(Machine machine, Games.Options options) {
    world = World.of(machine);
    game = GameWorld.of(world);
    game.storage =
        new GameStorage(
            new HostFiles(options.files(), machine), new HostFiles(options.saves(), machine));
    world.seed(options.seed());
    world
        .mistakes()
        .reportTo(
            warning ->
                machine
                    .meter()
                    .atHome(
                        () -> {
                          options.warnings().accept(warning);
                          return warning;
                        }));
    if (options.isStrict()) {
      world.mistakes().stopAtTheFirst();
    }
  }

  @Override
  public void turn(Runnable work) {
    Namespace caller = world.names().enter(game.stage.scope());
    turns++;
    try {
      work.run();
    } catch (Exited quit) {
      game.isOver = true;
    } finally {
      world.names().enter(--turns > 0 ? caller : game.stage.scope());
      game.saved.flush();
    }
  }

  @Override
  public void start() {
    game.stage.start();
  }

  @Override
  public boolean fire(String object, String signal, @Nullable Value value) {
    String key = world.key(signal);
    PiklibObject target = world.find(object);
    if (target == null) {
      return false;
    }
    // Several files may each declare the one keyboard, with handlers for different keys.
    boolean isShared = GameTypes.BUILT_IN.containsKey(target.name());
    Namespace outer = target.home(world).outer();
    while (!game.isOver && !target.fire(key, value, world) && isShared && outer != null) {
      target = Objects.requireNonNullElse(outer.own(target.name()), target);
      outer = outer.outer();
    }
    return true;
  }

  @Override
  public void advance(long milliseconds) {
    if (!game.isOver) {
      game.clock.advance(milliseconds);
    }
  }

  @Override
  public void play(long milliseconds) {
    if (!game.isOver) {
      game.clock.play(milliseconds);
    }
  }

  @Override
  public List<Games.Item> objects() {
    Map<String, Games.Item> items = new LinkedHashMap<>();
    for (Namespace file = world.names().scope(); file != null; file = file.outer()) {
      for (PiklibObject object : file.objects().values()) {
        items.putIfAbsent(
            object.name(), new Games.Item(object.name(), object.typeName(), object.summary(world)));
      }
    }
    return List.copyOf(items.values());
  }

  @Override
  public void trace(@Nullable Consumer<String> lines) {
    world.runs().traceTo(lines);
  }

  @Override
  public boolean isOver() {
    return game.isOver;
  }
}
