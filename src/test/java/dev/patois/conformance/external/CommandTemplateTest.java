package dev.patois.conformance.external;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandTemplateTest {
  @Test
  void quotesJoinWordsAndMayBeEmpty() {
    assertEquals(
        List.of("a b", "", "c'de", "f g"), CommandTemplate.split(" 'a b'\t'' \"c'd\"e f\\ g "));
  }

  @Test
  void aBackslashEscapesLittleInDoubleQuotesAndNothingInSingleOnes() {
    assertEquals(List.of("\"\\n", "\\\\"), CommandTemplate.split("\"\\\"\\n\" '\\\\'"));
  }

  @Test
  void nothingIsExpanded() {
    assertEquals(List.of("$HOME", "*", "|", "a;b"), CommandTemplate.split("$HOME * | a;b"));
  }

  @Test
  void placeholdersAreFilledOnceAndArgumentsComeLast() {
    Case testCase =
        new Case("a", "betty", "", true, Map.of(), "", List.of("{file}"), null, Outcome.NOTHING);
    assertEquals(
        List.of("--in=$1 {dialect}", "betty", "{file}"),
        new CommandTemplate(List.of("--in={file}", "{dialect}"))
            .fill(Path.of("$1 {dialect}"), testCase));
  }
}
