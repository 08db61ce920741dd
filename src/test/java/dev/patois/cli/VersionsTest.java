package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The help for someone who does not know which version of Rockstar a song is in. */
class VersionsTest {
  private static final String TRY_VERSION_1 =
      "\nnote: this parses as Rockstar version 1; to run it so, use -d rockstar-1,"
          + " or put (dialect: rockstar-1) on its first line\n";

  @TempDir Path folder;

  private String song(String text) throws IOException {
    return Files.writeString(folder.resolve("song.rock"), text).toString();
  }

  private static void assertFailsWithLast(String ending, CommandRun run) {
    assertEquals(1, run.status(), run::toString);
    assertTrue(run.err().endsWith(ending), run::toString);
    assertEquals(1, run.err().lines().filter(line -> line.startsWith("note:")).count());
  }

  private static JsonNode json(CommandRun run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void syntaxErrorsEndWithTheVersionThatParses() throws IOException {
    String song = song("End is 1\nSay end\n");
    assertFailsWithLast(TRY_VERSION_1, patois("run", song));
    assertFailsWithLast(TRY_VERSION_1, patois("check", "-d", "rockstar-starship", song));
    patois("run", "-d", "rockstar-1", song).assertPrints("1\n");
  }

  @Test
  void soDoesARuntimeError() throws IOException {
    assertFailsWithLast(TRY_VERSION_1, patois("run", song("Put 1 into me\nSay me\n")));
  }

  @Test
  void itHoldsTheOtherWayRound() throws IOException {
    assertFailsWithLast(
        "version 2; to run it so, use -d rockstar, or put (dialect: rockstar) on its first line\n",
        patois("run", song("(dialect: rockstar-1)\nPrint 1 < 2\n")));
  }

  @Test
  void thereIsNoHintIfNeitherParses() throws IOException {
    CommandRun run = patois("run", song("Put 1 into\n"));
    run.assertFails(1, "syntax error");
    assertFalse(run.err().contains("note:"), run::toString);
  }

  @Test
  void compareGroupsTheRunsAndShowsWhereTheyPart() throws IOException {
    withInput("hello\n", "compare", song("Listen to X\nSay X\nSay 0.1 plus 0.2\n"))
        .assertPrints(
            """
            rockstar, rockstar-starship: printed 2 lines
              | hello
              | 0.3

            rockstar-1: printed 2 lines
              | hello
              | 0.30000000000000004

            The outputs first differ at line 2, column 4:
              rockstar, rockstar-starship  0.3
              rockstar-1                   0.30000000000000004
            """);
  }

  @Test
  void groupsThatAgreeAtOnePlaceAreComparedFurther() throws IOException {
    String song = song("Say 0.1 plus 0.2\nSay mysterious plus \"!\"\n");
    JsonNode report = json(patois("compare", "--json", song));
    assertEquals(3, report.get("groups").size());
    assertEquals(
        "{\"line\":2,\"column\":11,\"dialects\":[\"rockstar\",\"rockstar-starship\"]}",
        report.get("differences").get(1).toString());
  }

  @Test
  void eachRunGetsAllOfALongInput() throws IOException {
    String song = song("N is 0\nListen to X\nWhile X\nBuild N up\nListen to X\n\nSay N\n");
    CommandRun run = withInput("żółw\n".repeat(20_000), "compare", song);
    assertTrue(
        run.out().endsWith("| 20000\n\nThe 3 dialects that can parse it agree.\n"), run::toString);
  }

  @Test
  void aRunThatNeverEndsDoesNotHideTheOthers() throws IOException {
    String song = song("X is 3\nWhile X\nLet X be -1\n\nSay \"done\"\n");
    CommandRun run = patois("compare", "--max-steps", "100", song);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("limit error"), run::toString);
    assertTrue(run.out().contains("rockstar-1: printed 1 line\n  | done\n"), run::toString);
  }

  @Test
  void compareFailsOnlyIfNoDialectParses() throws IOException {
    CommandRun run = patois("compare", song("End is 1\nSay end\n"));
    assertEquals(0, run.status());
    assertTrue(run.out().contains("rockstar, rockstar-starship: cannot parse it"), run::toString);
    patois("compare", song("Put 1 into\n")).assertFails(1, "syntax error");
  }

  @Test
  void aWordIsAnExpressionUnlessItIsAProgramsFile() throws IOException {
    patois("compare", "absent.rock").assertFails(2, "absent.rock: no such file");
    patois("compare", "-d", "betty", "absent.rock").assertFails(1, "<expr>:1:");
    String notes = Files.writeString(folder.resolve("notes.txt"), "Say 1").toString();
    patois("compare", "-d", "betty", notes).assertFails(1, "<expr>:1:");
    assertTrue(patois("compare", "-d", "rockstar", song("Say 1")).out().endsWith("agree.\n"));
  }

  @Test
  void checkFromListsEachChange() throws IOException {
    String song = song("(dialect: rockstar-1)\nX is so cold\nSay X\n");
    String listed =
        """
        %s:2:1: rockstar reads this differently
          X is so cold
            rockstar-1:  x = 24
            rockstar:    x = 4
            both:        Put 24 into X
        """;
    CommandRun expected = new CommandRun(1, listed.formatted(song), "");
    assertEquals(expected, patois("check", "--from", "rockstar-1", song));
    assertEquals(expected, patois("check", "--from", "rockstar-1", folder.toString()));
    JsonNode change =
        json(patois("check", "--json", "--from", "rockstar-1", song)).at("/changes/0");
    assertEquals("Put 24 into X", change.get("spelling").asText());
    withInput("Say 1\n", "check", "--from", "rockstar-1", "-").assertPrints("");
  }

  @Test
  void checkFromTakesItsTargetFromTheDialectOption() throws IOException {
    String song = song("X is cold rain... go on\nSay X\n");
    patois("check", "--from", "rockstar-1", song).assertPrints("");
    CommandRun run = patois("check", "--from", "rockstar-1", "-d", "rockstar-starship", song);
    assertTrue(run.out().contains(":1:1: rockstar-starship "), run::toString);
    patois("check", "--from", "rockstar-1", "-d", "betty", song).assertFails(2, "not another");
  }

  @Test
  void checkFromNeedsAValidProgramInALanguageWithVersions() throws IOException {
    String song = song("Print 1 < 2\n");
    patois("check", "--from", "rockstar-1", song).assertFails(1, "parses as Rockstar version 2");
    patois("check", "--from", "rockstar", song).assertFails(2, "'rockstar' has none");
    patois("check", "--from", "betty", song).assertFails(2, "'betty' has none");
  }
}
