package dev.patois.language.rockstar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.engine.Session;
import dev.patois.engine.Syntax;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What suites cannot say of Rockstar 1: its trees, its messages and its other doors. */
class Rockstar1Test {
  private static Syntax.Reading read(String dialect, String song) {
    Source source = Source.of("song", song.replace('⏎', '\n'));
    return Jvm.catalog().language(dialect).syntax().program(source, Limits.DEFAULT);
  }

  private static boolean readAlike(String song) {
    Node old = read("rockstar-1", song).whole().body();
    return Trees.sameShape(old, read("rockstar", song).whole().body());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My heart is a lonely hunter. Still⏎Let it be with 2, 3⏎Shout it over 2 plus 1",
        "Rock the list⏎Rock the list with 1, 2⏎Roll the list into Jo Jones⏎Turn up Jo Jones",
        "Echo takes x and y⏎Until x⏎Knock y down, down⏎⏎Give back not x",
        "If x⏎Listen to y⏎Else if y⏎Split y into z with \",\"⏎Else⏎Cast y"
      })
  void equalMeaningsGiveTheTreesOfVersion2(String song) {
    assertTrue(readAlike(song));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x is with love", "Let x be -1", "Say pop q", "x is 1⏎Build y up⏎Say it"})
  void otherMeaningsGiveOtherTrees(String song) {
    assertFalse(readAlike(song));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Say 1. Say 2            | one statement on each line
          x is 2 times 3          | to compute, use 'put'
          Rock q with 1 plus 2    | only single values
          Put 5 into top          | 'top' is a keyword
          Say x < 3               | 'is less than'
          Love is rock & roll     | '&' cannot stand in a poetic number
          Say g at 0 at 1         | one index at a time
          If 1 say 1⏎Say 2        | expected a blank line
          While x⏎⏎Say 1          | but found a blank line
          """)
  void aMistakeNamesItsCause(String song, String cause) {
    String message = read("rockstar-1", song).parse().errors().get(0).message();
    assertTrue(message.contains(cause), message);
  }

  /** Runs inputs as a prompt does, and gives the value of the last. */
  static Object lastOf(String dialect, String... inputs) {
    Session session = new Session(Jvm.catalog().language(dialect));
    Object last = null;
    for (String input : inputs) {
      Syntax.Reading reading = session.read(Source.of("input", input), Limits.DEFAULT);
      last = session.run(reading.whole(), Environment.EMPTY).plain();
    }
    return last;
  }

  @Test
  void buildLeavesTheSubjectForALaterInput() {
    assertEquals(16.0, lastOf("rockstar-1", "x is 1", "Love is a fire", "Build x up", "it plus x"));
  }

  @Test
  void aScriptEngineRunsIt() throws ScriptException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("rockstar-1");
    engine.put("tempo", "12");
    assertEquals(4.0, engine.eval("tempo over 3"));
  }

  @Test
  void itsModulesMixWithAnotherGrammar() {
    Object sum =
        Patois.dialect("betty")
            .with("coerced-arithmetic")
            .compile("\"12\" / 4 - true")
            .run(Run.quiet())
            .value();
    assertEquals(2.0, sum);
  }
}
