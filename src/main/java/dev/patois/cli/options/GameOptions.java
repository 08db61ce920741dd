package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.engine.GameSession;
import dev.patois.engine.Language;
import dev.patois.engine.Session;
import dev.patois.jvm.GameFolder;
import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.runtime.host.Environment;
import dev.patois.source.InputException;
import java.nio.file.Path;
import java.util.HashMap;

/** The options for a program that is a game's folder. */
public final class GameOptions {
  private final Given<Long> seed;
  private final Given<Long> time;
  private final Given<Path> saves;
  private final Given<Boolean> strict;

  public GameOptions(Usage usage) {
    seed =
        usage.option(
            "--seed N", Long.class, "A game's random numbers follow from N. The default is 0.");
    time =
        usage.option(
            "--for MS", Long.class, "Let this much of a game's time pass once it has started.");
    saves =
        usage.option("--save DIR", Path.class, "Keep what a game saves here, and not in memory.");
    strict = usage.flag("--strict", "Stop a game at its first mistake.");
  }

  /** Refuses these options for a program that is no game, where they would do nothing. */
  public void requireNone() {
    if (seed.isPresent() || time.isPresent() || saves.isPresent() || strict.get()) {
      throw new InputException("--seed, --for, --save and --strict are for a game's folder");
    }
  }

  public boolean isStrict() {
    return strict.get();
  }

  /** The dialect that the options name, or else the game's own. */
  public static Language language(GameFolder folder, DialectOptions dialect) {
    return dialect.languageOr(folder.games().dialect());
  }

  /** Starts a game, and lets the time pass that was asked for. */
  public GameSession start(
      GameFolder folder, Session session, Environment environment, Console console) {
    if (time.or(0L) < 0) {
      throw new InputException("--for needs a number of milliseconds that is not negative");
    }
    GameFiles saved =
        saves.isPresent() ? folder.saves(saves.get()) : GameFiles.inMemory(new HashMap<>());
    Games.Options options =
        new Games.Options(
            folder.files(),
            saved,
            seed.or(0L),
            strict.get(),
            warning -> console.report(warning.render()));
    GameSession game = new GameSession(session, folder.games(), options, environment);
    game.start();
    game.play(time.or(0L));
    return game;
  }
}
