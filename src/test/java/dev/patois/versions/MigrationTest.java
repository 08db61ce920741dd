package dev.patois.versions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.engine.Catalog;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the songs here, {@code /} stands for a line break. */
class MigrationTest {
  private static List<Change> changes(String song) {
    Catalog catalog = Jvm.catalog();
    return Migration.of(
        Source.of("song", song.replace('/', '\n')),
        catalog.language("rockstar-1"),
        catalog.language("rockstar"),
        Limits.DEFAULT);
  }

  private static Change only(String song) {
    List<Change> changes = changes(song);
    assertEquals(1, changes.size(), changes::toString);
    return changes.get(0);
  }

  private static String printed(String dialect, String song) {
    StringWriter out = new StringWriter();
    Patois.dialect(dialect).compileProgram("song", song).run(Run.quiet().output(out));
    return out.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "(only a comment)",
        "The tide is a rising flood. Cold water/Shout the tide, /Build it up/Say it",
        "X is 0/While X is less than 3/Build X up/If X is 2/Take it to the top//Say X//Say 9",
        "Twice takes N/Put N times 2 into the sum/Give back the sum//Say Twice taking 4",
        "Twice takes N/Let the sum be N times 2/Give back the sum//Say Twice taking 4",
        "Greet takes N/Say N//Greet taking 4",
        "X is 1/If X is 2/Say 1/Else If X is 3/Say 2/Else/Say 3//Say 4",
        "Rock Q/X is 1/Rock Q with 2/Say it/Put X or Q into Y",
        "Fill takes Q/Put 1 into Q at 0//Rock R/Fill taking R",
        "#!patois/Say 1\r/Say \"two/lines\""
      })
  void saysNothingOfWhatBothReadAlike(String song) {
    assertEquals(List.of(), changes(song));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X is so cold/Say X                          | 1 | x = 24    | x = 4     | Put 24 into X
          X is 5/Let X be -1/Say X                    | 2 | x = x - 1 | x = -1    | Let X be minus 1
          X is 1/Y is 7/X = Y/Say X                   | 3 | x = 1     | x = y     | Put 1 into X
          Rock Q with 1, 2/Say pop Q                  | 2 | say(roll(q)) | say(pop(q)) | Say roll Q
          X is 1/Y is 2/If X is 1/Say it              | 4 | say(y)    | say(x)    | Say Y
          X is 1/Y is 7/Build X up/Say it             | 4 | say(y)    | say(x)    | Say Y
          N is 1/F takes P/Let N be P//F taking 5/Say N | 3 | n = p, in the variable outside the function | n = p, in a new local | Put P into N
          F takes P/Put P into N//F taking 5/Say N    | 2 | n = p, in a new local | n = p, in a new global | Let N be P
          """)
  void givesBothReadingsAndASpellingThatPrintsTheSameInBoth(
      String song, int line, String before, String after, String spelling) {
    Change change = only(song);
    assertEquals(new Change(change.place(), false, before, after, spelling, null), change);
    assertEquals(line, change.place().line());
    Source original = change.place().source();
    String mended = Edit.apply(original, List.of(new Edit(change.place(), spelling))).text();
    String meant = printed("rockstar-1", original.text());
    assertFalse(meant.equals(printed("rockstar", original.text())));
    assertEquals(meant, printed("rockstar", mended));
    assertEquals(meant, printed("rockstar-1", mended));
  }

  @Test
  void offersNoSpellingThatWouldMeanSomethingElse() {
    Change change = only("Rock Q with 5/Say Q at 0 is 5");
    assertEquals("say(q[0 == 5])", change.before());
    assertEquals("say(q[0] == 5)", change.after());
    assertNull(change.spelling());
  }

  @Test
  void aReservedNameGivesWayToOneThatIsFree() {
    List<Change> changes = changes("The end is 2/End is 1/While end is less than 3/Build end up");
    assertEquals(
        List.of("Put 1 into my End", "While my end is less than 3", "Build my end up"),
        changes.stream().map(Change::spelling).toList());
    assertTrue(changes.stream().allMatch(Change::isRejected));
    assertEquals("write 'my End' for 'End' everywhere", changes.get(0).help());
  }

  @Test
  void aBlockThatEndsElsewhereIsReportedOnce() {
    Change change = only("F takes X/If X/Give back 1/Else/Give back 2//Say F taking 0/Say 3/Say 4");
    assertEquals(7, change.place().line());
    assertEquals("say(f(0)), outside any block", change.before());
    assertEquals("say(f(0)), inside 'function f(x)' of line 1", change.after());
    assertEquals("add 1 blank line after line 5", change.help());
  }

  @Test
  void aCommentThatSwallowsTheSongHidesNothingAfterIt() {
    List<Change> changes = changes("Say 1/(a (b)/Say 2/X is so cold");
    assertEquals(List.of(2, 4), changes.stream().map(it -> it.place().line()).toList());
    assertEquals("remove '(a (b)'", changes.get(0).help());
  }

  @Test
  void eachBranchThatMakesAVariableIsListed() {
    String song = "F takes P/If P/Put 1 into N/Put 2 into N//Put 3 into N//F taking 1/Say N";
    assertEquals(List.of(3, 6), changes(song).stream().map(it -> it.place().line()).toList());
  }

  @Test
  void aResultThatIsUsedShowsWhatAFunctionGivesAtItsEnd() {
    Change change = only("Greet takes N/Say N//Say Greet taking 4");
    assertEquals("function greet(n), giving mysterious if it runs off its end", change.before());
  }

  @Test
  void aLongSongHasEveryRejectionListed() {
    assertEquals(500, changes("Put 1 into end/".repeat(500)).size());
  }
}
