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

  public boolean isGiven() {
    return seed.isPresent() || time.isPresent() || saves.isPresent() || strict.get();
  }

  /** Refuses these options for a program that is no game, where they would do nothing. */
  public void requireNone() {
    if (isGiven()) {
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
    GameFiles saved = saves.isPresent() ? folder.saves(saves.get()) : noFiles();
    GameSession game =
        new GameSession(
            session, folder.games(), options(folder.files(), saved, console), environment);
    game.start();
    game.play(time.or(0L));
    return game;
  }

  /** Runs one source in a game's dialect as a game that has no other files. */
  public void run(SourceFile program, Environment environment, Console console) {
    Language language = program.language();
    Games games = language.provider().games();
    if (games == null || !games.dialect().equals(language.name())) {
      requireNone();
      return;
    }
    GameFiles saved = saves.isPresent() ? GameFolder.savesIn(saves.get()) : noFiles();
    GameSession game =
        new GameSession(
            new Session(language), games, options(noFiles(), saved, console), environment);
    game.run(language.compileProgram(program.source(), environment.limits()).program());
    game.play(time.or(0L));
  }

  private static GameFiles noFiles() {
    return GameFiles.inMemory(new HashMap<>());
  }

  private Games.Options options(GameFiles files, GameFiles saved, Console console) {
    if (time.or(0L) < 0) {
      throw new InputException("--for needs a number of milliseconds that is not negative");
    }
    return new Games.Options(
        files, saved, seed.or(0L), strict.get(), warning -> console.report(warning.render()));
  }
}
