package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {
  @Test
  void rockstarReadsWhatAWordProcessorWrites() {
    withInput("Tom’s 5\nSay\u00A0“it’s ” plus Tom", "run", "-d", "rockstar", "-")
        .assertPrints("it’s 5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      betty    | “a”                       | U+201C | '"'
      betty    | ‘a’                       | U+2018 | a plain apostrophe (')
      betty    | "a”                       | U+201D | '"'
      blizzard | “a”                       | U+201C | '"'
      blizzard | 1\u00A0+ 2                | U+00A0 | a plain space
      rockstar | Say "a”                   | U+201D | '"'
      piklib   | [“a b”+1]                 | U+201D | '"'
      piklib   | [5 – 2]                   | U+2013 | '-'
      piklib   | @INT(A,1);\u00A0@RETURN(A); | U+00A0 | a plain space
      piklib   | @IF("1",“_”,"1","","");   | U+201C | '"'
      """)
  void anErrorNamesTheCharacterAndThePlainOne(
      String dialect, String code, String found, String meant) {
    CommandRun result = patois("eval", "-d", dialect, code);
    result.assertFails(1, found);
    result.assertFails(1, "did you mean " + meant + "?");
  }

  @ParameterizedTest
  @CsvSource({"[“a”], U+201C", "{“a”:1}, U+201C", "[\u00A01], U+00A0"})
  void soDoesAnErrorInJson(String json, String found, @TempDir Path folder) throws IOException {
    var file = Files.writeString(folder.resolve("v.json"), json);
    patois("eval", "-d", "betty", "--vars", file.toString(), "1").assertFails(2, found);
  }
}
