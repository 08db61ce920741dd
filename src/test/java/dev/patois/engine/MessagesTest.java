package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.runtime.Environment;
import dev.patois.runtime.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      blizzard | "a" - 1   | 1:5: runtime error: cannot subtract int from str
      blizzard | 1 +       | 1:4: syntax error: expected a value after '+'
      blizzard | "😀" + )  | 1:7: syntax error: expected a value after '+', but found ')'
      blizzard | 1 + "a    | 1:5: syntax error: this string is never closed
      betty    | 1 +       | 1:4: syntax error: expected a value after '+'
      betty    | (1 + 2    | 1:7: syntax error: expected ')' after '2'
      betty    | x = 1; x +; | 1:11: syntax error: expected a value after '+', but found ';'
      rockstar | 1 plus    | 1:7: syntax error: expected a value after 'plus'
      rockstar | 1 over 0  | 1:3: runtime error: cannot divide by zero
      piklib   | [1+]      | 1:4: syntax error: expected a value after '+', but found ']'
      piklib   | [1@0]     | 1:3: runtime error: cannot divide by zero; that works in piklib-rex
      """)
  void anErrorGivesItsPlaceInTheUsersWords(String dialect, String text, String expected) {
    Language language = Catalog.bundled().language(dialect);
    Failure failure =
        assertThrows(
            Failure.class,
            () ->
                language
                    .compileFormula(Source.of("in", text), Limits.DEFAULT)
                    .run(Environment.EMPTY));
    assertEquals("in:" + expected, failure.first().toString());
  }
}
