package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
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
      betty    | (1 + 2    | 1:1: syntax error: this '(' is never closed
      betty    | x = 1; x +; | 1:11: syntax error: expected a value after '+', but found ';'
      betty    | total = 1; totl; | 1:12: runtime error: unknown name 'totl'; did you mean 'total'?
          betty    | prinln(1) | 1:1: runtime error: unknown name 'prinln'; did you mean 'println'?
          betty    | len(1)    | 1:1: runtime error: len takes a string or a list, not number
          betty    | true < 1  | 1:6: runtime error: cannot compare boolean with number using '<'
          rockstar | 1 plus    | 1:7: syntax error: expected a value after 'plus'
      rockstar | 1 over 0  | 1:3: runtime error: cannot divide by zero
      piklib   | [1+]      | 1:4: syntax error: expected a value after '+', but found ']'
      piklib   | [1@0]     | 1:3: runtime error: cannot divide by zero; that works in piklib-rex or piklib-game
      """)
  void anErrorGivesItsPlaceInTheUsersWords(String dialect, String text, String expected) {
    Language language = Jvm.catalog().language(dialect);
    Failure failure =
        assertThrows(
            Failure.class,
            () ->
                language
                    .compileFormula(Source.of("in", text), Limits.DEFAULT)
                    .run(Environment.EMPTY));
    assertEquals("in:" + expected, failure.first().toString());
  }

  @Test
  void aRecursionIsOneLineOfTheChainOfCalls() {
    String text = "func down(n) { return n == 0 ? -true : down(n - 1); }\nfunc main() { down(3); }";
    Executable program =
        Jvm.catalog().language("betty").compileProgram(Source.of("in", text), Limits.DEFAULT);
    String report =
        assertThrows(Failure.class, () -> program.run(Environment.EMPTY)).first().render();
    assertEquals(
        List.of("  in down, called at in:1:40 (3 times)", "  in down, called at in:2:15"),
        report.lines().skip(3).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    betty    | a = "x"; b = true; c = a - b;   | cannot subtract boolean from string; 'a' is string and 'b' is boolean
    betty    | n = 3; if (n) n = 4;            | a condition must be a boolean, not number; 'n' is number
    betty    | n = 3; foreach (x in n) n = 4;  | cannot loop over number; 'n' is number
    betty    | n = 3; x = len(n);              | len takes a string or a list, not number; 'n' is number
    rockstar | Split my heart                  | cannot split mysterious; 'my heart' is mysterious, as a variable is until it is set
    """)
  void aRuntimeErrorNamesTheVariable(String dialect, String text, String message) {
    Executable script =
        Jvm.catalog().language(dialect).compileProgram(Source.of("in", text), Limits.DEFAULT);
    assertEquals(
        message,
        assertThrows(Failure.class, () -> script.run(Environment.EMPTY)).first().message());
  }
}
