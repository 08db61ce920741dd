package dev.patois.conformance.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Jvm;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SuiteReaderTest {
  /** Reads JSON that is written with single quotes, to spare the backslashes. */
  public static Suite read(String json) {
    return new SuiteReader(Jvm.catalog()).read(Source.of("s.json", json.replace('\'', '"')));
  }

  public static Suite withCases(String cases) {
    return read("{'format': 1, 'dialect': 'betty', 'cases': [" + cases + "]}");
  }

  @Test
  void aCaseTakesTheDialectOfItsSuiteUnlessItHasOne() {
    Suite suite =
        withCases(
            "{'name': 'a', 'expr': '1', 'expect': {}},"
                + "{'name': 'b', 'dialect': 'piklib', 'expr': '1', 'expect': {}}");
    assertEquals(List.of("betty", "piklib"), suite.cases().stream().map(Case::dialect).toList());
  }

  @Test
  void aSuiteMayNameItsSchema() {
    assertEquals(List.of(), read("{'$schema': 'x', 'format': 1, 'cases': []}").cases());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          expect   | 'expr': '1'
          expr     | 'expect': {}
          program  | 'expr': '1', 'program': '1', 'expect': {}
          expr     | 'expr': 1, 'expect': {}
          txet     | 'expr': '1', 'expect': {'txet': '1'}
          text     | 'expr': '1', 'expect': {'text': 1}
          error    | 'expr': '1', 'expect': {'error': 'crash'}
          line     | 'expr': '1', 'expect': {'error': 'syntax', 'line': 0}
          input    | 'expr': '1', 'input': '', 'expect': {}
          vars     | 'expr': '1', 'vars': [], 'expect': {}
          args     | 'expr': '1', 'args': [1], 'expect': {}
          maxSteps | 'expr': '1', 'maxSteps': -1, 'expect': {}
          note     | 'expr': '1', 'note': 1, 'expect': {}
          dialect  | 'expr': '1', 'dialect': 'bety', 'expect': {}
          name     | 'expr': '1', 'expect': {}}, {'name': 'odd', 'expr': '2', 'expect': {}
          """)
  void aMalformedCaseIsRefusedWithFileCaseAndKey(String key, String members) {
    String message =
        assertThrows(InputException.class, () -> withCases("{'name': 'odd', " + members + "}"))
            .getMessage();
    assertTrue(message.startsWith("s.json:1:"), message);
    assertTrue(message.contains("case 'odd'") && message.contains(key), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format  | {'cases': []}
          format  | {'format': 2, 'cases': []}
          cases   | {'format': 1}
          tests   | {'format': 1, 'cases': [], 'tests': []}
          case 1  | {'format': 1, 'cases': [{}]}
          dialect | {'format': 1, 'cases': [{'name': 'a', 'expr': '1', 'expect': {}}]}
          """)
  void aMalformedSuiteIsRefusedWithTheKey(String key, String json) {
    String message = assertThrows(InputException.class, () -> read(json)).getMessage();
    assertTrue(message.startsWith("s.json:1:") && message.contains(key), message);
  }
}
