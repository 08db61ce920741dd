package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Diagnostic;
import dev.patois.source.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scopes, scenes, classes and time, through the public API. */
class GameTest {
  private static final String LOG = "LOG STRING";
  private final TestGame files = new TestGame();

  private static String value(Game game, String code) {
    return game.evaluate(code).text();
  }

  private static void assertLimit(String part, Runnable work) {
    Diagnostic error = assertThrows(PatoisException.class, work::run).diagnostics().get(0);
    assertEquals(Kind.LIMIT, error.kind());
    assertTrue(error.message().contains(part), error::message);
  }

  @Test
  void aBehaviourSeesItsCallersSceneAndAHandlerItsOwnFile() {
    Game game =
        files
            .application(
                "WHERE STRING VALUE=outer",
                "ASK BEHAVIOUR CODE={@RETURN(WHERE);}",
                LOG,
                "BELL ANIMO ONCLICK={LOG^SET(ASK^RUN());}")
            .scene("a", "WHERE STRING VALUE=inner")
            .start();
    game.fire("bell", "onclick");
    assertEquals("inner/outer", value(game, "ASK^RUN()+\"/\"+LOG"));
  }

  @Test
  void goingToAnotherEpisodesSceneLoadsThatEpisodeAndStopsTheOldTimers() {
    Game game =
        files
            .application(LOG)
            .episode("one", "T TIMER ELAPSE=10 ONTICK={LOG^ADD(\"tick\");}")
            .episode("two", "__INIT__ BEHAVIOUR CODE={LOG^ADD(\"two,\");}")
            .scene("c", "__INIT__ BEHAVIOUR CODE={@INT(\"K\",2);LOG^ADD(K);}")
            .start();
    game.evaluate("@INT(\"K\",1);ONE^GOTO(\"c\");");
    game.advance(Duration.ofSeconds(1));
    assertEquals(
        "two,2/C/A", value(game, "LOG+\"/\"+TWO^GETCURRENTSCENE()+\"/\"+TWO^GETLATESTSCENE()"));
  }

  @Test
  void aSceneThatLeavesWhileItLoadsLeavesTheGameInTheNext() {
    Game game =
        files
            .scene("a", "__INIT__ BEHAVIOUR CODE={ONE^GOTO(\"B\");}")
            .scene("b", "HERE INTEGER VALUE=4")
            .start();
    assertEquals("4", value(game, "HERE"));
  }

  @Test
  void anInstanceHidesItsCallersLocalsAndItsTimersEndWithIt() {
    Game game =
        files
            .application(LOG, "MAKER CLASS DEF=CLOCK.CLASS")
            .script(
                "common/classes/Clock.class",
                "T TIMER ELAPSE=5 ONTICK={LOG^ADD($1);}",
                "PEEK BEHAVIOUR CODE={@RETURN(K);}")
            .start();
    assertEquals("K", value(game, "MAKER^NEW(\"MINE\");@INT(\"K\",1);@RETURN(MINE^PEEK());"));
    game.play(Duration.ofMillis(12));
    game.evaluate("MAKER^DELETE(\"MINE\");");
    game.play(Duration.ofMillis(100));
    assertEquals("12", value(game, "LOG"));
  }

  @Test
  void onePassTicksATimerOnceAndPlayingTicksItEachTime() {
    Game game = files.scene("a", "T TIMER ELAPSE=1000").start();
    game.advance(Duration.ofHours(1));
    assertEquals("1", value(game, "T^GETTICKS()"));
    game.play(Duration.ofHours(1));
    assertEquals("3601/7200000", value(game, "\"\"+T^GETTICKS()+\"/\"+SYSTEM^GETSYSTEMTIME()"));
  }

  @Test
  void aNewIntervalCountsFromTheStartOfTheRunningOne() {
    Game game = files.scene("a", "T TIMER ELAPSE=100").start();
    game.advance(Duration.ofMillis(60));
    game.evaluate("T^SETELAPSE(70);");
    game.advance(Duration.ofMillis(10));
    assertEquals("1", value(game, "T^GETTICKS()"));
  }

  @Test
  void aSeedFixesTheRandomNumbers() {
    String draw = "\"\"+RAND^GET(1000)+\"/\"+RANDOM^GET(1000)+\"/\"+N^RANDOM(1000)";
    files.application("N INTEGER");
    String first = value(files.builder().seed(5).start(Run.quiet()), draw);
    assertEquals(first, value(files.builder().seed(5).start(Run.quiet()), draw));
    assertNotEquals(first, value(files.builder().seed(6).start(Run.quiet()), draw));
  }

  @Test
  void aMistakeIsReportedOnceAndTheNextStatementRuns() {
    Game game =
        files
            .scene(
                "a",
                "N INTEGER",
                "GO BEHAVIOUR CODE={N^FLY();N^INC();}",
                "BAD BEHAVIOUR CODE={N^SET(9);N^(1);}")
            .start();
    assertEquals("2", value(game, "GO^RUN();GO^RUN();BAD^RUN();ONE^GOTO(\"A\");@RETURN(N);"));
    assertEquals(
        List.of("dane/g/one/a/a.cnv:8:22", "dane/g/one/a/a.cnv:5:10"),
        files.warnings.stream().map(line -> line.split(": ", -1)[0]).toList());
  }

  @Test
  void aStrictGameStopsAtItsFirstMistakeWithRealPlaces() {
    files.scene(
        "a", "N INTEGER", "GO BEHAVIOUR CODE={N^FLY();}", "__INIT__ BEHAVIOUR CODE={GO^RUN();}");
    Diagnostic error =
        assertThrows(PatoisException.class, () -> files.builder().strict().start(Run.quiet()))
            .diagnostics()
            .get(0);
    assertEquals(
        List.of("GO dane/g/one/a/a.cnv:8:16"),
        error.calls().stream().map(call -> call.function() + " " + call.span()).toList());
  }

  @Test
  void theHostMayCallBackWhileItAnswers() {
    files
        .application(LOG)
        .scene(
            "a",
            "FILM ANIMO ONSTARTED^GO={LOG^ADD(\"started,\");}",
            "SHOW BEHAVIOUR CODE={LOG^ADD(FILM^PLAY());LOG^ADD($1);}");
    List<Game> game = new ArrayList<>();
    Run.Host host =
        (object, method, arguments) -> {
          game.get(0).fire(object, "ONSTARTED", "go");
          return game.get(0).evaluate("@RETURN(\"inner,\");").value();
        };
    game.add(files.builder().start(Run.quiet().host(host)));
    assertEquals("started,inner,7", value(game.get(0), "SHOW^RUN(7);@RETURN(LOG);"));
  }

  @Test
  void theHostsObjectsHaveClonesWithHandlers() {
    Game game =
        files
            .application(LOG)
            .scene("a", "BEE ANIMO ONCLICK={LOG^SET([THIS^GETNAME()+THIS^GETCLONEINDEX()]);}")
            .start();
    game.evaluate("BEE^CLONE(2);");
    game.fire("BEE_2", "ONCLICK");
    assertEquals("BEE_22", value(game, "LOG"));
    assertEquals("BEE^CLONE(2)\nBEE_2^GETCLONEINDEX()\n", files.output.toString());
  }

  @Test
  void aKeyThatTheSceneIgnoresReachesTheApplication() {
    Game game =
        files
            .application(LOG, "KEYBOARD KEYBOARD ONKEYDOWN^ESC={LOG^ADD(\"esc\");}")
            .scene("a", "KEYBOARD KEYBOARD ONKEYDOWN^UP={LOG^ADD(\"up\");}")
            .start();
    game.fire("KEYBOARD", "ONKEYDOWN", "UP");
    game.fire("KEYBOARD", "ONKEYDOWN", "ESC");
    assertEquals("upesc", value(game, "LOG"));
  }

  @Test
  void aGameThatHasQuitDoesNothingMore() {
    Game game =
        files
            .application("N INTEGER", "T TIMER ELAPSE=1 ONTICK={N^INC();APP^EXIT();N^INC();}")
            .start();
    game.play(Duration.ofSeconds(1));
    game.advance(Duration.ofSeconds(1));
    assertTrue(game.isOver());
    assertEquals("1", value(game, "N"));
  }

  @Test
  void aSceneThatLoadsItselfMeetsALimit() {
    assertLimit(
        "scenes are loading",
        files.scene("a", "__INIT__ BEHAVIOUR CODE={ONE^GOTO(\"A\");}")::start);
  }

  @Test
  void aClassThatMakesItselfMeetsALimit() {
    files
        .application("K CLASS DEF=K.CLASS ONINIT={K^NEW(\"IT\");}")
        .script("common/classes/k.class", "K CLASS DEF=K.CLASS ONINIT={K^NEW(\"IT\");}");
    assertLimit("instances are nested", files::start);
  }

  @Test
  void aFileThatIsLoadedMeanwhileDoesNotTakeOverTheScenesStart() {
    files
        .scene(
            "a",
            "MORE CNVLOADER ONINIT={MORE^LOAD(\"X.CNV\");}",
            "__INIT__ BEHAVIOUR CODE={BELL^RING(1);}")
        .script("dane/g/one/a/x.cnv", "__INIT__ BEHAVIOUR CODE={BELL^RING(2);}")
        .start();
    assertEquals("BELL^RING(1)\n", files.output.toString());
  }

  @Test
  void aTimerStormMeetsALimit() {
    Game game = files.scene("a", "T TIMER ELAPSE=1 ONTICK={T^CLONE(2);}").start();
    assertLimit("timers are running", () -> game.play(Duration.ofHours(1)));
  }

  @Test
  void ticksCountAsSteps() {
    Game game = files.scene("a", "T TIMER ELAPSE=0").builder().start(Run.quiet().maxSteps(100));
    assertLimit("100 steps", () -> game.play(Duration.ofHours(1)));
  }

  @Test
  void aGroupThatHoldsItselfMeetsALimit() {
    Game game = files.scene("a", "G GROUP").builder().start(Run.quiet().maxDepth(50));
    assertLimit("50 calls", () -> game.evaluate("G^ADD(\"G\");G^SHOW();"));
  }

  @Test
  void theApplicationsScriptIsRequired() {
    files.files.remove("dane/g/app.cnv");
    assertEquals(
        "dane/application.def:1:8: runtime error: the application's script dane/G/APP.cnv does not exist",
        assertThrows(PatoisException.class, files::start).getMessage());
  }
}
