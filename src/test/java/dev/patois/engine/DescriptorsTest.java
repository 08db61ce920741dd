package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Jvm;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.NamePolicy.NewVariables;
import dev.patois.semantics.NamePolicy.Unknown;
import dev.patois.source.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptorsTest {
  @TempDir Path folder;

  /** Writes a descriptor whose keys start on line 2, with single quotes for double ones. */
  private String write(String name, String keys) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, ("{'format': 1,\n" + keys + "}").replace('\'', '"')).toString();
  }

  private static String refusal(String nameOrPath) {
    return assertThrows(InputException.class, () -> Jvm.catalog().descriptor(nameOrPath))
        .getMessage();
  }

  @Test
  void theBuiltInDialectsAreTheFilesInTheDialectsFolder() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("dialects"))) {
      assertEquals(
          files.map(file -> file.getFileName().toString()).sorted().toList(),
          Jvm.catalog().bundledNames().stream()
              .map(name -> Jvm.catalog().descriptor(name).name() + ".json")
              .sorted()
              .toList());
    }
  }

  @Test
  void aVariantInheritsWhatItLeavesOut() throws IOException {
    String file = write("mine.json", "'$schema': 'x', 'extends': 'betty'");
    Descriptor betty = Jvm.catalog().descriptor("betty");
    assertEquals(
        new Descriptor(
            "mine",
            "A variant of betty.",
            "betty",
            List.of(),
            "betty",
            betty.names(),
            List.of(".betty"),
            betty.modules(),
            betty.print(),
            file),
        Jvm.catalog().descriptor(file));
  }

  @Test
  void aDescriptorNeedsOnlyAGrammarAndModules() throws IOException {
    Descriptor bare =
        Jvm.catalog().descriptor(write("bare.json", "'grammar': 'betty', 'modules': ['a']"));
    assertEquals("betty", bare.library());
    assertEquals(
        new NamePolicy(false, Unknown.ERROR, NewVariables.GLOBAL, false, false), bare.names());
    assertNull(bare.print());
  }

  @Test
  void aNamePolicyIsInheritedKeyByKey() throws IOException {
    String file = write("mine.json", "'extends': 'betty', 'names': {'unknown': 'mysterious'}");
    assertEquals(
        new NamePolicy(true, Unknown.MYSTERIOUS, NewVariables.INNERMOST, true, true),
        Jvm.catalog().descriptor(file).names());
  }

  @Test
  void addedModulesComeFirstAndInOrder() throws IOException {
    write("base.json", "'grammar': 'betty', 'modules': ['a', 'b', 'c']");
    String file =
        write("sub/mine.json", "'extends': '../base.json', 'add': ['x', 'c'], 'remove': ['a']");
    assertEquals(List.of("x", "c", "b"), Jvm.catalog().descriptor(file).modules());
  }

  @Test
  void aWholeListReplacesTheInheritedOne() throws IOException {
    String file = write("mine.json", "'extends': 'betty', 'modules': ['a']");
    assertEquals(List.of("a"), Jvm.catalog().descriptor(file).modules());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'modlues': []                  | 1: unknown key 'modlues'; did you mean 'modules'?
          'names': {'ignorecase': true}  | 11: unknown key 'ignorecase'; did you mean 'ignoreCase'?
          'names': {'ignoreCase': 1}     | 25: 'ignoreCase' must be true or false, not 1
          'names': {'newVariables': 'x'} | 27: expected global or innermost, not 'x'
          'name': ' '                    | 9: 'name' must not be empty
          'add': 'a'                     | 8: 'add' must be an array, not the string 'a'
          'add': ['a', 'a']              | 14: the module 'a' is listed twice
          'remove': ['a']                | 12: cannot remove the module 'a', which this dialect does not have
          'extensions': ['b']            | 16: an extension is a dot and a name, such as '.rock', not 'b'
          'print': 'say'                 | 10: 'print' must hold {expr} where the expression goes
          """)
  void aMistakeIsRefusedAtItsPlace(String keys, String columnAndMessage) throws IOException {
    String file = write("mine.json", keys + ", 'extends': 'betty'");
    assertEquals(file + ":2:" + columnAndMessage, refusal(file));
  }

  @Test
  void aDescriptorThatExtendsNothingMustNameAGrammar() throws IOException {
    String file = write("mine.json", "'modules': []");
    assertEquals(file + ":1:1: the key 'grammar' is missing", refusal(file));
  }

  @Test
  void aNewerFormatIsRefusedBeforeItsKeysAre() throws IOException {
    Path file = Files.writeString(folder.resolve("new.json"), "{\"novel\": 0, \"format\": 2}");
    assertEquals(
        file + ":1:24: descriptor format 2 needs a newer Patois; this one reads format 1",
        refusal(file.toString()));
  }

  @Test
  void aCycleIsRefusedHoweverItsPathsAreSpelt() throws IOException {
    String first = write("a.json", "'extends': 'b.json'");
    String second = write("b.json", "'extends': './a.json'");
    assertEquals(
        "%s:2:12: a dialect cannot extend itself: %s extends %s extends %s"
            .formatted(second, first, second, folder.resolve("./a.json")),
        refusal(write("mine.json", "'extends': 'a.json'")));
  }

  @Test
  void aMissingBaseIsReportedWhereItIsNamed() throws IOException {
    String file = write("mine.json", "'extends': 'gone.json'");
    assertEquals(
        file + ":2:12: cannot extend " + folder.resolve("gone.json") + ": no such file",
        refusal(file));
  }

  @Test
  void aMistypedBaseIsReportedWhereItIsNamed() throws IOException {
    String file = write("mine.json", "'extends': 'bety'");
    assertEquals(file + ":2:12: " + refusal("bety"), refusal(file));
  }

  @Test
  void aMistypedNameGetsTheKnownOnes() {
    String message = refusal("rokstar");
    assertTrue(message.startsWith("unknown dialect 'rokstar'; did you mean 'rockstar'?"), message);
    assertTrue(message.contains(String.join(", ", Jvm.catalog().bundledNames())), message);
  }

  @Test
  void aMissingFileIsNotTakenForAName() {
    assertEquals("gone.json: no such file", refusal("gone.json"));
  }
}
