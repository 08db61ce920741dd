package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} reports each mistake of a file once, and nothing else. */
class RecoveryTest {
  private static final Path FOLDER = Path.of("src/test/resources/mistakes");

  private static List<Integer> reportedLines(String name) throws IOException {
    String report = patois("check", "--json", FOLDER.resolve(name).toString()).out();
    return new ObjectMapper()
        .readTree(report).findValues("line").stream().map(JsonNode::asInt).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"statements.betty", "headers.betty", "statements.bzz", "song.rock"})
  void reportsExactlyTheMarkedLines(String name) throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve(name));
    List<Integer> marked =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).endsWith("MISTAKE"))
            .boxed()
            .toList();
    assertEquals(marked, reportedLines(name));
  }

  @Test
  void goesOnPastAStrayCharacterInABodyThatIsBeingSkipped() throws IOException {
    assertEquals(List.of(1, 2), reportedLines("stray.betty"));
  }

  // Piklib has no comment that could mark a line of code.

  @Test
  void goesOnThroughPiklibCode() throws IOException {
    assertEquals(List.of(2, 3, 5, 6, 6, 7, 8, 9), reportedLines("code.cnv"));
  }

  @Test
  void goesOnThroughEveryValueOfAnObjectFile() throws IOException {
    assertEquals(List.of(3, 6, 9, 9, 12, 12, 12, 15, 15, 18, 19), reportedLines("scene.cnv"));
  }
}
