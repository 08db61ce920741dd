package dev.patois.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.patois.conformance.suite.SuiteReaderTest;
import dev.patois.jvm.Jvm;
import dev.patois.source.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published schemas accept our own files, and give the same verdicts as the readers. */
class SchemasTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"suite, conformance", "dialect, dialects"})
  void everyBundledFileIsValid(String kind, Path root) throws IOException {
    Schema schema = schema(kind);
    try (Stream<Path> tree = Files.walk(root)) {
      List<Path> files = tree.filter(file -> file.toString().endsWith(".json")).toList();
      assertFalse(files.isEmpty());
      for (Path file : files) {
        assertEquals(
            List.of(), schema.validate(Files.readString(file), InputFormat.JSON), file.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | {'$schema': 'x', 'format': 1, 'origin': 'x', 'cases': []}
          true  | {'format':1,'cases':[{'name':'a','dialect':'betty','expr':'1','expect':{}}]}
          false | {'format': 1, 'cases': [{'name': 'a', 'expr': '1', 'expect': {}}]}
          false | {'format': 1, 'dialect': 'betty', 'cases': [{'expr': '1', 'expect': {}}]}
          false | {'format': 2, 'cases': []}
          false | {'format': 1}
          false | {'cases': []}
          false | {'format': 1, 'cases': [], 'orign': 'x'}
          false | {'format': 1, 'cases': [], 'origin': 1}
          false | []
          """)
  void theSchemaAndTheReaderAgreeOnASuite(boolean isValid, String json) throws IOException {
    assertVerdict(isValid, "suite", json, () -> SuiteReaderTest.read(json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | 'program': '', 'stdin': 'x', 'args': ['x'], 'note': 'x', 'expect': {'stdout': ''}
          true  | 'expr': 'x', 'vars': {'x': [1, null]}, 'expect': {'type': 'list', 'text': ''}
          true  | 'expr': '1', 'maxSteps': 1, 'expect': {'error': 'limit', 'line': 1, 'column': 1}
          false | 'expr': '1'
          false | 'expect': {}
          false | 'expr': '1', 'program': '1', 'expect': {}
          false | 'expr': 1, 'expect': {}
          false | 'expr': '1', 'stdn': '', 'expect': {}
          false | 'expr': '1', 'args': [1], 'expect': {}
          false | 'expr': '1', 'vars': [], 'expect': {}
          false | 'expr': '1', 'maxSteps': 0, 'expect': {}
          false | 'expr': '1', 'expect': {'txet': '1'}
          false | 'expr': '1', 'expect': {'text': 1}
          false | 'expr': '1', 'expect': {'error': 'fatal'}
          false | 'expr': '1', 'expect': {'error': 'syntax', 'line': 1.5}
          false | 'expr': '1', 'expect': {'error': 'syntax', 'column': 2147483648}
          """)
  void theSchemaAndTheReaderAgreeOnACase(boolean isValid, String keys) throws IOException {
    String json = "{'format': 1, 'dialect': 'betty', 'cases': [{'name': 'a', " + keys + "}]}";
    assertVerdict(isValid, "suite", json, () -> SuiteReaderTest.read(json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | 'format': 1, 'grammar': 'betty', 'modules': []
          true  | 'format': 1, 'extends': 'betty', '$schema': 'x', 'print': 'print({expr});'
          true  | 'format': 1, 'extends': 'betty', 'names': {'unknown': 'mysterious'}
          false | 'format': 1, 'grammar': 'betty'
          false | 'format': 1, 'modules': []
          false | 'extends': 'betty'
          false | 'format': 2, 'extends': 'betty'
          false | 'format': 1, 'extends': 'betty', 'moduls': []
          false | 'format': 1, 'extends': 'betty', 'name': ' '
          false | 'format': 1, 'extends': 'betty', 'print': 'print();'
          false | 'format': 1, 'extends': 'betty', 'extensions': ['bt']
          false | 'format': 1, 'extends': 'betty', 'extensions': ['.']
          false | 'format': 1, 'extends': 'betty', 'add': ['boolean-logic', 'boolean-logic']
          false | 'format': 1, 'extends': 'betty', 'remove': 'boolean-logic'
          false | 'format': 1, 'extends': 'betty', 'names': {'ignorecase': true}
          false | 'format': 1, 'extends': 'betty', 'names': {'closuresCopy': 'yes'}
          false | 'format': 1, 'extends': 'betty', 'names': {'newVariables': 'local'}
          """)
  void theSchemaAndTheReaderAgreeOnADescriptor(boolean isValid, String keys) throws IOException {
    String json = "{" + keys.replace('\'', '"') + "}";
    Path file = Files.writeString(folder.resolve("mine.json"), json);
    assertVerdict(isValid, "dialect", json, () -> Jvm.catalog().descriptor(file.toString()));
  }

  private static void assertVerdict(boolean isValid, String kind, String json, Runnable reader)
      throws IOException {
    List<?> errors = schema(kind).validate(json.replace('\'', '"'), InputFormat.JSON);
    assertEquals(isValid, errors.isEmpty(), "the schema: " + errors);
    assertEquals(isValid, accepts(reader), "the reader");
  }

  private static boolean accepts(Runnable reader) {
    try {
      reader.run();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static Schema schema(String kind) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("schemas", kind + ".schema.json")));
  }
}
