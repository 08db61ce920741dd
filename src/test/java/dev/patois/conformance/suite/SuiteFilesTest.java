package dev.patois.conformance.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteFilesTest {
  @TempDir Path folder;

  @Test
  void aFolderIsSearchedAtAnyDepthInSortedOrder() throws IOException {
    create(folder, "z.json", "a/b/deep.json", "m.JSON", "notes.txt");
    assertEquals(
        List.of(folder + "/a/b/deep.json", folder + "/m.JSON", folder + "/z.json"),
        names(SuiteFiles.at(folder, null)));
  }

  @Test
  void aLinkedFolderIsSearched() throws IOException {
    create(folder, "real/a.json");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    assertEquals(List.of(link + "/a.json"), names(SuiteFiles.at(link, null)));
  }

  @Test
  void aCircleOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("again"), folder);
    var refusal = assertThrows(InputException.class, () -> SuiteFiles.at(folder, null));
    assertTrue(refusal.getMessage().startsWith(link + ": "), refusal.getMessage());
  }

  @Test
  void aFolderWithoutSuitesIsRefused() {
    assertThrows(InputException.class, () -> SuiteFiles.at(folder, null));
  }

  @Test
  void bundledSuitesAreFoundInAJar() throws IOException {
    Path jar = folder.resolve("with space.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      create(zip.getPath("dev/patois/bundled"), "conformance/x/a.json", "dialects/x.json");
    }
    assertEquals(List.of("x/a.json"), names(SuiteFiles.bundledIn(jar)));
  }

  @Test
  void everySuiteOfTheProjectIsBundled() {
    assertEquals(
        names(SuiteFiles.at(Path.of("conformance"), null)),
        names(SuiteFiles.bundled()).stream().map(name -> "conformance/" + name).toList());
  }

  private static void create(Path root, String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), "{}");
    }
  }

  private static List<String> names(List<Source> sources) {
    return sources.stream().map(Source::name).toList();
  }
}
