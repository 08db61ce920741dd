package dev.patois.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each example that has a NAME.out beside it, with NAME.in as its input if there is one. */
class ExamplesTest {
  @TestFactory
  Stream<DynamicTest> everyExamplePrintsItsOutFile() throws IOException {
    List<Path> programs;
    try (Stream<Path> files = Files.walk(Path.of("examples"), 2)) {
      programs = files.filter(ExamplesTest::isProgram).sorted().toList();
    }
    assertFalse(programs.isEmpty(), "no example was found");
    return programs.stream().map(program -> dynamicTest(program.toString(), () -> check(program)));
  }

  private static void check(Path program) throws IOException {
    Path inputFile = beside(program, ".in");
    String input = Files.exists(inputFile) ? Files.readString(inputFile) : "";
    CommandRun.withInput(input, "run", program.toString())
        .assertPrints(Files.readString(beside(program, ".out")));
  }

  private static boolean isProgram(Path file) {
    Path output = beside(file, ".out");
    return Files.isRegularFile(file)
        && Files.exists(output)
        && !file.equals(output)
        && !file.equals(beside(file, ".in"));
  }

  private static Path beside(Path file, String extension) {
    String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return file.resolveSibling(stem + extension);
  }
}
