package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.TestGame;
import dev.patois.jvm.GameFolder;
import dev.patois.jvm.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} on a game's folder. */
class GameCheckTest {
  private final TestGame files = new TestGame();
  @TempDir Path folder;

  /** Each warning's file and message. */
  private List<String> warnings() throws IOException {
    CommandRun run = patois("check", files.writeTo(folder));
    assertEquals(0, run.status(), run::toString);
    return run.err()
        .lines()
        .filter(line -> line.contains(": warning: "))
        .map(line -> line.replaceFirst(".*[/\\\\]([^:]*):\\d+:\\d+: warning:", "$1"))
        .toList();
  }

  private static String runs(String code) {
    return "__INIT__ BEHAVIOUR CODE={" + code + "}";
  }

  @Test
  void namesFollowTheRulesOfScope() throws IOException {
    files
        .application(
            "SHARED BEHAVIOUR CODE={IN_A^INC();}",
            "BELL ANIMO ONCLICK={IN_A^INC();} ONFINISHED=RING",
            "RING BEHAVIOUR CODE={IN_B^INC();}")
        .episode("two", "FAR BEHAVIOUR CODE={IN_A^DEC();}")
        .scene("a", "IN_A INTEGER", runs("SHARED^RUN();IN_B^INC();"))
        .scene("b", "IN_B INTEGER");
    assertEquals(
        List.of(
            "app.cnv there is no object 'IN_A' in scope here",
            "app.cnv there is no object 'IN_B' in scope here",
            "a.cnv there is no object 'IN_B' in scope here; did you mean 'IN_A'?",
            "two.cnv there is no object 'IN_A' in scope here"),
        warnings());
  }

  @Test
  void whatDoesNotExistIsNamed() throws IOException {
    files.scene(
        "a",
        "MAKER CLASS DEF=NONE.CLASS",
        "KNOB BUTTON ONCLICKED=TURN",
        "LOADER CNVLOADER",
        runs("ONE^GOTO(\"CELLAR\");LOADER^LOAD(\"GONE.CNV\");@IF(TRUE,\"JUMP\");"));
    assertEquals(
        List.of(
            "a.cnv there is no class file 'NONE.CLASS' in common/classes",
            "a.cnv there is no behaviour 'TURN' in scope here",
            "a.cnv there is no scene 'CELLAR'",
            "a.cnv there is no file 'GONE.CNV'",
            "a.cnv there is no behaviour 'JUMP' in scope here"),
        warnings());
  }

  @Test
  void methodsAndArgumentsFollowTheTypeAcrossFiles() throws IOException {
    files
        .application(
            "N INTEGER", "T TIMER", "MAKER CLASS DEF=K.CLASS", runs("MAKER^NEW(\"MINE\");"))
        .script("common/classes/k.class", "HOP BEHAVIOUR")
        .scene("a", runs("N^UPPER();T^SETELAPSE();N^INC(2);MINE^HOP(1);MINE^FLY();@LOOP(\"\",1);"));
    assertEquals(
        List.of(
            "a.cnv INTEGER has no method 'UPPER'",
            "a.cnv SETELAPSE takes 1 argument, but is given 0",
            "a.cnv INC takes 0 arguments, but is given 1",
            "a.cnv the class of 'MINE' has no method 'FLY'",
            "a.cnv @LOOP takes 4 arguments, but is given 2"),
        warnings());
  }

  @Test
  void builtNamesAndTheHostsTypesCauseNoWarning() throws IOException {
    files
        .application(
            "MAKER CLASS DEF=K.CLASS",
            "MAKE BEHAVIOUR CODE={MAKER^NEW($1);SLOT$1^SET(0);$2^SHOW();COUNT^INC();}")
        .script("common/classes/k.class", "HOP BEHAVIOUR CODE={MAKE^RUN();THIS^HOP();}")
        .script("dane/g/one/a/more.cnv", "ADDED INTEGER ONINIT={BEE^HIDE();}")
        .scene(
            "a",
            "BEE ANIMO",
            "ROW STRUCT FIELDS=AGE<INTEGER>",
            "DB DATABASE MODEL=ROW",
            "LOADER CNVLOADER",
            "ALL GROUP",
            runs(
                "@INT(\"COUNT\",0);BEE^ANYTHING(1,2);BEE_3^HIDE();*[\"BEE_\"+1]^HIDE();ROW|AGE^INC();DB_CURSOR^SET(ROW);FROG^HOP();SLOT4^INC();"
                    + "FRESH^SET(1);FRESH^INC();LOADER^LOAD(\"MORE.CNV\");ADDED^INC();MOUSE^HIDE();A^STARTMUSIC(1);ALL^HIDE();RAND^GET(3);ONE^GOTO(FRESH);"));
    assertEquals(List.of(), warnings());
  }

  @Test
  void classesAndSequencesAreCheckedOnlyInAGame() throws IOException {
    files
        .script("common/classes/k.class", "HOP BEHAVIOUR CODE={A^(1);}")
        .file(
            "dane/talk.seq",
            "NAME = ALL\nALL:TYPE = SEQUENCE\nALL:SEQEVENT:HI = 1\nNAME = HI\nALL:ADD HI\nALL:ADD BYE\n");
    files.writeTo(folder.resolve("game"));
    Files.writeString(folder.resolve("Other.class"), "OBJECT=A\nA:CODE={A^(1);}\n");
    for (Path path : List.of(folder, folder.resolve("game"))) {
      CommandRun run = patois("check", "--json", path.toString());
      assertEquals(1, run.status());
      assertTrue(run.out().startsWith("{\"files\":4,"), run::out);
      assertTrue(
          run.out().contains("k.class") && run.out().contains("no sequence 'BYE'"), run::out);
    }
    assertFalse(patois("check", folder.resolve("game/common").toString()).err().contains("BYE"));
  }

  @Test
  void aScriptsNeighboursAreTheScopesAroundIt() throws IOException {
    files.episode("one").scene("a").scene("b").writeTo(folder);
    assertEquals(
        List.of("one.cnv", "app.cnv", "application.def"),
        GameFolder.neighbours(folder.resolve("dane/g/one/a/a.cnv"), Jvm.catalog()).stream()
            .map(path -> path.getFileName().toString())
            .toList());
  }
}
