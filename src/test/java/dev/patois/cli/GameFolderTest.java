package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.TestGame;
import dev.patois.jvm.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and {@code repl} on a game's folder. */
class GameFolderTest {
  private static final Path EXAMPLE = Path.of("examples/piklib/lighthouse");

  @TempDir Path folder;

  private String game(String... sceneObjects) throws IOException {
    return new TestGame().scene("a", sceneObjects).writeTo(folder.resolve("game"));
  }

  @Test
  void theExamplesWalkthroughPrintsWhatItShould() throws IOException {
    withInput(
            Files.readString(EXAMPLE.resolve("walkthrough.in")),
            "repl",
            "--strict",
            EXAMPLE.toString())
        .assertPrints(Files.readString(EXAMPLE.resolve("walkthrough.out")));
    patois("check", "--strict", EXAMPLE.toString()).assertPrints("");
  }

  @Test
  void optionsMayStandOnEitherSideOfTheFolder() throws IOException {
    String game = game("T TIMER ELAPSE=100 ONTICK={BELL^RING($1);}");
    patois("run", "--for", "250", game).assertPrints("BELL^RING(1)\nBELL^RING(2)\n");
    patois("run", game, "--for", "100").assertPrints("BELL^RING(1)\n");
    patois("run", game, "extra").assertFails(2, "takes no arguments");
    patois("run", game, "--nonsense").assertFails(2, "--nonsense");
  }

  @Test
  void aMistakeIsAWarningUnlessTheRunIsStrict() throws IOException {
    String game = game("__INIT__ BEHAVIOUR CODE={@HOP();BELL^RING();}");
    CommandRun forgiven = patois("run", game);
    forgiven.assertFails(0, "a.cnv:3:16: warning: ");
    assertEquals("BELL^RING()\n", forgiven.out());
    patois("run", "--strict", game).assertFails(1, "a.cnv:3:16: runtime error: ");
  }

  @Test
  void oneFileInTheGamesDialectTakesTheOptionsToo() {
    String file = TestGame.objects("T TIMER ELAPSE=40 ONTICK={BELL^RING($1);}");
    withInput(file, "run", "-d", "piklib-game", "--for", "50", "-").assertPrints("BELL^RING(1)\n");
    withInput(file, "run", "-d", "piklib", "--for", "50", "-").assertFails(2, "a game's folder");
  }

  @Test
  void aFolderThatIsNoGameIsRefused() {
    patois("run", folder.toString()).assertFails(2, "dane/application.def");
  }

  @Test
  void wrongCommandsAreExplained() throws IOException {
    CommandRun run =
        withInput(":wait soon\n:fire DOOR\n:fire DOR ONCLICK\n", "repl", game("DOOR BUTTON"));
    run.assertFails(1, "a whole number of milliseconds");
    run.assertFails(1, "an object and a signal");
    run.assertFails(1, "did you mean 'DOOR'?");
  }

  @Test
  void savesGoOnlyUnderTheirFolder() throws IOException {
    String game = game("RUNS INTEGER TOINI=TRUE ONINIT={RUNS^INC();BELL^RING(RUNS);}");
    List<Path> before = Folders.search(Path.of(game), name -> true);
    String saves = folder.resolve("saves").toString();
    patois("run", game).assertPrints("BELL^RING(1)\n");
    patois("run", "--save", saves, game).assertPrints("BELL^RING(1)\n");
    patois("run", "--save", saves, game).assertPrints("BELL^RING(2)\n");
    assertEquals(List.of(Path.of(saves, "app.ini")), Folders.search(Path.of(saves), name -> true));
    for (String own : List.of(game, game + "/dane", folder.toString())) {
      patois("run", "--save", own, game).assertFails(2, "among its own files");
    }
    assertEquals(before, Folders.search(Path.of(game), name -> true));
  }

  @Test
  void aLinkThatLeadsOutIsRefused() throws IOException {
    String game = game("ROW STRUCT FIELDS=WORD<STRING>", "DB DATABASE MODEL=ROW");
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.createSymbolicLink(
        Path.of(game, "file.dta"), Files.writeString(outside.resolve("x.dta"), "private"));
    Files.createSymbolicLink(Path.of(game, "away"), outside);
    Path saves = Files.createDirectory(folder.resolve("saves"));
    Files.createSymbolicLink(saves.resolve("out"), outside);
    String entries =
        "DB^LOAD(\"$FILE.DTA\");\nDB^LOAD(\"$AWAY\\X.DTA\");\nDB^SAVE(\"$OUT\\NEW\\Y.DTA\");\nDB^GETROWSNO()\n";
    CommandRun run =
        withInput(
            entries.replaceAll("(?m)^(.*;)$", "{$1}"), "repl", "--save", saves.toString(), game);
    assertEquals("0\n", run.out());
    assertEquals(
        3, run.err().lines().filter(line -> line.contains("leads outside")).count(), run::err);
    assertEquals(List.of(outside.resolve("x.dta")), Folders.search(outside, name -> true));
  }
}
