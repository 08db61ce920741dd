package dev.patois.inspect;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code docs/operators.md} is made from the rules. */
class OperatorsPageTest {
  private static final Path PAGE = Path.of("docs", "operators.md");
  private static final String REGENERATE =
      "mvn test -Dtest=OperatorsPageTest -Dpatois.regenerate=true";
  private static final String INTRODUCTION =
      """
      # Operators

      Each row names the module whose rule applies to a pair of types. A pair with no row is a runtime
      error. "A, then B" means that A handles some values and leaves the others to B. Operators have
      their shared spelling, whatever the grammar: `[]` reads an element, `===` is strict equality, and
      `-x` has one operand. A table such as `+=` lists only the pairs where it differs from `+`. The
      rules may cover operators and types that the dialect's own grammar cannot write.

      `patois dialects NAME` prints these tables for any dialect, with a line on each module. This page
      is generated from the rules by `%s`.
      """;

  @Test
  void thePageMatchesTheRules() throws IOException {
    StringBuilder page = new StringBuilder(INTRODUCTION.formatted(REGENERATE));
    for (String name : List.of("rockstar", "rockstar-1", "betty", "piklib", "blizzard")) {
      page.append('\n').append(new DialectReport(Jvm.catalog().language(name)).markdown());
    }
    if (Boolean.getBoolean("patois.regenerate")) {
      Files.writeString(PAGE, page);
    }
    assertTrue(
        Files.readString(PAGE).replace("\r\n", "\n").contentEquals(page),
        PAGE + " is stale. Regenerate it with: " + REGENERATE);
  }
}
