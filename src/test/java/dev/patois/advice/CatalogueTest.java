package dev.patois.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.patois.engine.Language;
import dev.patois.engine.Review;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Failure;
import dev.patois.source.Remark;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Beginners' mistakes, one file a dialect. A row holds a program with one mistake, what kind of
 * remark it gets, on which line, and a part of the cure. A row of the kind "silent" gets none.
 */
class CatalogueTest {
  private static final Path FOLDER = Path.of("src/test/resources/catalogue");

  @TestFactory
  List<DynamicNode> mistakes() throws IOException {
    List<DynamicNode> dialects = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        Language language =
            Jvm.catalog().language(file.getFileName().toString().replace(".txt", ""));
        List<String> rows =
            Files.readAllLines(file).stream().filter(row -> row.contains(" ¦ ")).toList();
        assertTrue(rows.size() >= 25, file + " is short");
        dialects.add(
            dynamicContainer(
                language.name(),
                rows.stream()
                    .map(row -> dynamicTest(row, () -> check(language, row.split(" ¦ "))))));
      }
    }
    return dialects;
  }

  private static void check(Language language, String[] row) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      Source source = Source.of("in", row[0].replace("⏎", lineBreak));
      String kind = row[1].split(" ")[0];
      List<? extends Remark> remarks = remarks(language, source, kind);
      String shown = remarks.stream().map(Remark::render).collect(Collectors.joining());
      assertEquals(kind.equals("silent") ? 0 : 1, remarks.size(), shown);
      for (Remark remark : remarks) {
        String label = remark instanceof Diagnostic error ? error.kind().label() : "warning";
        assertEquals(row[1], label + " " + remark.span().line(), shown);
        assertTrue(String.valueOf(remark.help()).contains(row[2]), shown);
        assertFalse(remark.message().matches(".*('[^']+') after \\1.*"), shown);
        if (!remark.edits().isEmpty()) {
          String mended = Edit.apply(source, remark.edits()).text();
          assertEquals(List.of(), remarks(language, Source.of("mended", mended), kind), mended);
        }
      }
    }
  }

  private static List<? extends Remark> remarks(Language language, Source source, String kind) {
    Review review = Review.of(language, source, Limits.DEFAULT);
    if (!review.errors().isEmpty() || kind.equals("syntax")) {
      return review.errors();
    } else if (!kind.equals("runtime")) {
      return review.warnings();
    }
    try {
      language.compileProgram(source, Limits.DEFAULT).run(Environment.EMPTY);
      return List.of();
    } catch (Failure failure) {
      return failure.diagnostics();
    }
  }
}
