package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.patois.cli.CommandRun;
import dev.patois.jvm.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarCommandTest {
  @TempDir Path folder;

  private void assertExported(Path to) throws IOException {
    for (Path original : Folders.search(Path.of("grammar"), name -> name.endsWith(".g4"))) {
      assertEquals(-1, Files.mismatch(original, to.resolve(original.getFileName())));
    }
  }

  @Test
  void writesEveryGrammarUnchangedIntoANewFolder() throws IOException {
    Path to = folder.resolve("new/grammars");
    assertEquals(
        Folders.search(Path.of("grammar"), name -> name.endsWith(".g4")).size(),
        patois("grammar", "export", to.toString()).out().lines().count());
    assertExported(to);
  }

  @Test
  void renamesOnlyWhatClashesInTheTarget() throws IOException {
    assertEquals(0, patois("grammar", "export", "--target", "go", folder.toString()).status());
    assertEquals(
        Files.readString(Path.of("grammar/Betty.g4")).replace("emptyStatement", "emptyStatement_"),
        Files.readString(folder.resolve("Betty.g4")));
    Path forJava = folder.resolve("java");
    assertEquals(0, patois("grammar", "export", "--target", "Java", forJava.toString()).status());
    assertExported(forJava);
  }

  @Test
  void refusesAnUnknownTargetAndWritesNothing() {
    Path to = folder.resolve("new");
    patois("grammar", "export", "--target", "Python", to.toString())
        .assertFails(2, "did you mean 'Python3'?");
    assertFalse(Files.exists(to));
  }

  @Test
  void exportsOverItsOwnFiles() {
    CommandRun first = patois("grammar", "export", folder.toString());
    patois("grammar", "export", folder.toString()).assertPrints(first.out());
  }

  @Test
  void writesNothingIfAFileWasChanged() throws IOException {
    Path mine = Files.writeString(folder.resolve("Blizzard.g4"), "mine");
    patois("grammar", "export", folder.toString()).assertFails(2, "Blizzard.g4: differs");
    assertEquals("mine", Files.readString(mine));
    assertFalse(Files.exists(folder.resolve("Betty.g4")));
  }

  @Test
  void replacesAChangedFileWhenForced() throws IOException {
    Files.writeString(folder.resolve("Blizzard.g4"), "mine");
    assertEquals(0, patois("grammar", "export", "--force", folder.toString()).status());
    assertExported(folder);
  }

  @Test
  void refusesAFileForAFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    patois("grammar", "export", file.toString()).assertFails(2, "not a folder");
  }

  @Test
  void refusesAnotherAction() {
    patois("grammar", "import", folder.toString()).assertFails(2, "unknown action");
  }
}
