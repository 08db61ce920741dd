package dev.patois.language.rockstar.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RockstarMistakesTest {
  private static Diagnostic failure(String program) {
    Language rockstar = Jvm.catalog().language("rockstar");
    Source source = Source.of("song", program.replace('⏎', '\n'));
    return assertThrows(
            Failure.class,
            () -> rockstar.compileProgram(source, Limits.DEFAULT).run(Environment.EMPTY))
        .first();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Put 5 into up              | 'up' is a keyword
      Rock is 5                  | 'Rock' is a keyword
      Put 1 into Sally Big       | 'Big' is a keyword
      If x is greater y⏎Say 1    | expected 'than' after 'greater'
      If x is as high y⏎Say 1    | expected 'as' after 'high'
      If x is high as y⏎Say 1    | write 'is as high as'
      If x greater than y⏎Say 1  | 'is greater than'
      Say 3 times (1 plus 2)     | parentheses make a comment
      Say (1 plus 2) times 3     | parentheses make a comment
      Say 1⏎yeah                 | no block is open
      If 1⏎Say 1⏎ooh             | closes 2 blocks, one for each 'o', but only 1 is open
      If 1⏎If 2⏎Say 1⏎oooh       | closes 3 blocks, one for each 'o', but only 2 are open
      Say it                     | 'it' is a pronoun
      x is y * 2                 | write 'is now'
      a is 5                     | make a name, here 'a is'
      If x == 1⏎Say 1            | a single '='
      """)
  void theLikelyCauseIsNamed(String program, String cause) {
    String message = failure(program).message();
    assertTrue(message.contains(cause), message);
  }

  /** The parser first looks ahead through these words as an expression, and fails further on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x is under5, 2, !=and 4   | 11
      x is warm... go1+]2*3- on | 16
      """)
  void anErrorAfterAPoeticNumberIsPlacedInTheTextAsReadAgain(String program, int column) {
    assertEquals(column, failure(program).span().column());
  }

  @Test
  void aRuntimeErrorGivesTheChainOfCalls() {
    assertEquals(
        """
        song:2:13: runtime error: cannot divide by zero
          Give back x over 0
                      ^
          in F, called at song:5:11
          in G, called at song:7:5
        """,
        failure("F takes x⏎Give back x over 0⏎⏎G takes y⏎Give back F taking y⏎⏎Say G taking 1")
            .render());
  }
}
