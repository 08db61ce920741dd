package dev.patois;

import dev.patois.engine.GameSession;
import dev.patois.engine.Session;
import dev.patois.jvm.GameFolder;
import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.runtime.host.Environment;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A running game, for a host that supplies its screen, its input and its time. It belongs to one
 * thread at a time. The host may call it again while it answers one of the game's calls.
 *
 * <pre>{@code
 * Game game = Game.in(folder).start(Run.quiet().host(screen));
 * game.fire("DOOR", "ONCLICKED");
 * game.advance(Duration.ofMillis(16));
 * }</pre>
 *
 * <p>Each method throws a {@link PatoisException} if the game meets a limit, or is strict and makes
 * a mistake.
 */
public final class Game {
  /** How a game is to be started. */
  public static final class Builder {
    private final GameFiles files;
    private final Games games;
    private final @Nullable GameFolder folder;
    private @Nullable GameFiles saves;
    private Consumer<Warning> warnings = warning -> {};
    private long seed;
    private boolean isStrict;

    private Builder(GameFiles files, Games games, @Nullable GameFolder folder) {
      this.files = files;
      this.games = games;
      this.folder = folder;
    }

    /** Sets what the random numbers follow from. The default is 0. */
    public Builder seed(long number) {
      seed = number;
      return this;
    }

    /** Keeps what the game saves in a folder, and not in memory. */
    public Builder saves(Path place) {
      return saves(
          PatoisException.from(
              () -> folder == null ? GameFolder.savesIn(place) : folder.saves(place)));
    }

    /** Hands what the game saves to the host. */
    public Builder saves(GameFiles place) {
      saves = place;
      return this;
    }

    /** Sets who hears of the mistakes that the game carries on after, once for each place. */
    public Builder warnings(Consumer<Warning> listener) {
      warnings = listener;
      return this;
    }

    /** Makes the first mistake an error. */
    public Builder strict() {
      isStrict = true;
      return this;
    }

    /** Loads the first scene. The run gives the host, the output, and the limits of each call. */
    public Game start(Run run) {
      return PatoisException.from(
          () -> {
            GameFiles saved = saves == null ? GameFiles.inMemory(new HashMap<>()) : saves;
            Games.Options options = new Games.Options(files, saved, seed, isStrict, warnings);
            Session session = new Session(Patois.catalog().language(games.dialect()));
            Game game =
                new Game(
                    new GameSession(session, games, options, run.environment()), run.environment());
            game.perform(game.session::start);
            return game;
          });
    }
  }

  private final GameSession session;
  private final Environment environment;

  private Game(GameSession session, Environment environment) {
    this.session = session;
    this.environment = environment;
  }

  /**
   * The game in a folder. It reads nothing outside that, and never changes it.
   *
   * @throws PatoisException if the folder holds no game
   */
  public static Builder in(Path folder) {
    GameFolder found = PatoisException.from(() -> GameFolder.require(folder, Patois.catalog()));
    return new Builder(found.files(), found.games(), found);
  }

  /**
   * The game in files that the host supplies.
   *
   * @throws PatoisException if they hold no game
   */
  public static Builder in(GameFiles files) {
    return PatoisException.from(
        () -> {
          Games games = GameSession.gamesFor(files, Patois.catalog());
          if (games == null) {
            throw new InputException(
                "these files are not a game's: they have no "
                    + Wording.either(GameSession.marks(Patois.catalog())));
          }
          return new Builder(files, games, null);
        });
  }

  /** Sends a signal, such as {@code ONCLICKED}, to an object of the current scene. */
  public void fire(String object, String signal) {
    perform(() -> session.fire(object, signal, null));
  }

  /** Sends a signal with a value, such as the key of an {@code ONKEYDOWN}. */
  public void fire(String object, String signal, Object value) {
    perform(() -> session.fire(object, signal, value));
  }

  /** Lets time pass in one pass of the host, such as a frame. Each timer ticks at most once. */
  public void advance(Duration time) {
    long milliseconds = milliseconds(time);
    perform(() -> session.advance(milliseconds));
  }

  /** Lets time pass, with a pass of the host whenever a timer is due. */
  public void play(Duration time) {
    long milliseconds = milliseconds(time);
    perform(() -> session.play(milliseconds));
  }

  /** Runs an expression or statements in the current scene. */
  public Result evaluate(String code) {
    return answer(() -> new Result(session.evaluate(Source.of("<script>", code))));
  }

  /** Whether the game has quit. Signals and time then do nothing. */
  public boolean isOver() {
    return session.isOver();
  }

  private static long milliseconds(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("time cannot go back");
    }
    return time.toMillis();
  }

  private void perform(Runnable work) {
    answer(
        () -> {
          work.run();
          return this;
        });
  }

  private <T> T answer(Supplier<T> work) {
    return PatoisException.from(
        () -> {
          try {
            return work.get();
          } finally {
            environment.flush();
          }
        });
  }
}
