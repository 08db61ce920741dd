import dev.patois.Game;
import dev.patois.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The smallest emulator: its screen is the terminal, and its player opens one crate. */
public final class Emulator {
  private static final Duration FRAME = Duration.ofMillis(20);

  private Emulator() {}

  /** Receives the calls on pictures, sounds and buttons. */
  private static Object draw(String object, String method, List<?> arguments) {
    if (method.equals("SETTEXT")) {
      System.out.println(arguments.get(0));
    }
    return null;
  }

  public static void main(String[] arguments) {
    Game game =
        Game.in(Path.of(arguments[0]))
            .warnings(warning -> System.err.print(warning.render()))
            .start(Run.quiet().host(Emulator::draw).maxSteps(1_000_000));
    game.fire("CRATE_1", "ONCLICK");
    int frames = 0;
    while (!game.isOver()) {
      game.advance(FRAME);
      frames++;
    }
    System.out.println(frames + " frames, ships saved: " + game.evaluate("SHIPS_SAVED").value());
  }
}
