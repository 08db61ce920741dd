package dev.patois.engine;

import dev.patois.ast.Program;
import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.resolve.Resolver;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole game, which a host drives: it starts it, sends it signals and lets its time pass. */
public final class GameSession {
  private final Session session;
  private final Machine machine;
  private final Environment environment;
  private final Games.Playing game;

  /** Where an error with no place of its own is reported. */
  private final Span place;

  /** Whether the game is running, as it is when a host sends a signal while it answers a call. */
  private boolean isBusy;

  /**
   * Readies a game, and runs none of it. The environment's limits apply to each thing it is asked.
   */
  public GameSession(Session session, Games games, Games.Options options, Environment environment) {
    this.session = session;
    this.machine = session.machine();
    this.environment = environment.withVariables(Map.of());
    this.place = Source.of(options.files().nameOf(games.mark()), "").span(0, 0);
    if (!session.language().provider().dialects().contains(games.dialect())) {
      throw new InputException(
          "this game needs the dialect " + games.dialect() + ", not " + session.language().name());
    }
    machine.renew(environment);
    this.game =
        Guard.run(
            place,
            () -> {
              machine.start();
              return games.open(machine, options);
            });
  }

  /** What can run the game in some files, or null if they hold none. */
  public static @Nullable Games gamesFor(GameFiles files, Catalog catalog) {
    return all(catalog).filter(games -> games.isGame(files)).findFirst().orElse(null);
  }

  /** The paths of the files by which a game's folder is known. */
  public static List<String> marks(Catalog catalog) {
    return all(catalog).map(Games::mark).toList();
  }

  private static Stream<Games> all(Catalog catalog) {
    return catalog.providers().stream().map(LanguageProvider::games).filter(Objects::nonNull);
  }

  public void start() {
    turn(game::start);
  }

  /** Sends an object a signal, with a Java value or with none. */
  public void fire(String object, String signal, @Nullable Object value) {
    turn(
        () -> {
          if (!game.fire(
              object, signal, value == null ? null : JavaValues.toValue(signal, value, machine))) {
            List<String> known = game.objects().stream().map(Games.Item::name).toList();
            throw new InputException(
                "there is no object "
                    + Wording.quote(object)
                    + " in this scene"
                    + Wording.suggestion(object, known));
          }
        });
  }

  /** Lets time pass in one pass of the host. */
  public void advance(long milliseconds) {
    turn(() -> game.advance(milliseconds));
  }

  /** Lets time pass, with a pass of the host whenever a timer is due. */
  public void play(long milliseconds) {
    turn(() -> game.play(milliseconds));
  }

  /** Runs code in the current scene. */
  public Answer run(Program program) {
    List<Answer> answer = new ArrayList<>();
    turn(
        isBusy
            ? () -> answer.add(runInside(program))
            : () -> answer.add(session.run(program, environment)));
    return answer.get(0);
  }

  /** Runs code for a host that is answering a call, within the limits of that call. */
  private Answer runInside(Program program) {
    Value value = machine.run(Resolver.resolve(program.body(), machine.setup(), null));
    return new Answer(value, true, machine, program.body().span());
  }

  /** Reads an expression or statements, and runs them in the current scene. */
  public Answer evaluate(Source source) {
    return run(session.read(source, environment.limits()).whole());
  }

  public List<Games.Item> objects() {
    List<Games.Item> items = new ArrayList<>();
    turn(() -> items.addAll(game.objects()));
    return items;
  }

  public void trace(@Nullable Consumer<String> lines) {
    game.trace(lines);
  }

  public boolean isOver() {
    return game.isOver();
  }

  private void turn(Runnable work) {
    boolean wasBusy = isBusy;
    isBusy = true;
    try {
      Guard.run(
          place,
          () -> {
            if (!wasBusy) {
              machine.renew(environment);
              machine.start();
            }
            game.turn(work);
            return place;
          });
    } finally {
      isBusy = wasBusy;
    }
  }
}
