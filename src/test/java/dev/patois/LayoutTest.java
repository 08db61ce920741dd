package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Folders;
import dev.patois.jvm.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The folders show the parts. */
class LayoutTest {
  private static final Path MAIN = Path.of("src/main/java/dev/patois");

  private static List<Path> sources(Path folder) {
    return Folders.search(folder, name -> name.endsWith(".java"));
  }

  @Test
  void everyPackageIsSmallAndSaysWhatItIsFor() {
    sources(MAIN).stream()
        .collect(Collectors.groupingBy(Path::getParent))
        .forEach(
            (folder, files) -> {
              assertTrue(files.size() <= 25, folder + " holds " + files.size() + " files");
              assertTrue(
                  files.contains(folder.resolve("package-info.java")),
                  folder + " has no package-info.java");
            });
  }

  @Test
  void noTwoSourceFilesShareAName() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        sources(Path.of("src")).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> !name.endsWith("-info.java") && !seen.add(name))
            .toList());
  }

  @Test
  void atMostOneFileOutsideTheLanguagesNamesOne() throws IOException {
    List<Path> naming = new ArrayList<>();
    for (Path file : sources(MAIN)) {
      String text = Files.readString(file);
      if (!file.getParent().getParent().startsWith(MAIN.resolve("language"))
          && Jvm.catalog().bundledNames().stream()
              .anyMatch(name -> text.contains('"' + name + '"'))) {
        naming.add(file);
      }
    }
    assertTrue(naming.size() <= 1, naming.toString());
  }
}
