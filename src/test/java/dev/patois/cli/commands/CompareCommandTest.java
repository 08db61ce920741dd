package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.patois.Patois;
import dev.patois.cli.CommandRun;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  @Test
  void eachDialectHasAnAlignedRow() {
    List<String> rows = patois("compare", "-d", "betty", "2 + \"3\"").out().lines().toList();
    assertEquals("dialect            type     value", rows.get(0));
    assertEquals(
        Patois.dialectNames(), rows.stream().skip(1).map(row -> row.split(" ")[0]).toList());
    assertTrue(rows.contains("rockstar-starship  string   23"), rows::toString);
    assertTrue(rows.contains("piklib             INTEGER  5"), rows::toString);
    assertTrue(rows.contains("blizzard           str      23"), rows::toString);
  }

  @Test
  void anErrorIsARowAndNoFailure() {
    CommandRun run = patois("compare", "-d", "betty", "\"ab\" * 2");
    assertEquals(0, run.status());
    assertTrue(
        run.out()
            .matches("(?s).*\nrockstar +string +abab\n.*\nbetty +runtime error +cannot multiply.*"),
        run.out());
  }

  @Test
  void theGrammarKeepsItsLibraryAndEachRunGetsFreshVariables() throws IOException {
    String out = patois("compare", "-d", "betty", "--json", "--var", "a=[1]", "len(a + 2)").out();
    JsonNode results = new ObjectMapper().readTree(out).get("results");
    for (String dialect : List.of("betty", "betty-reference")) {
      JsonNode row = results.get(Patois.dialectNames().indexOf(dialect));
      assertEquals(dialect, row.get("dialect").asText());
      assertEquals("2", row.at("/outcome/text").asText());
    }
  }

  @Test
  void changedModulesGetARowOfTheirOwn() {
    String out =
        patois("compare", "-d", "blizzard", "--with", "left-operand-cast", "2 + \"3\"").out();
    assertTrue(
        out.matches("(?s).*\nblizzard \\(as given\\) +int +5\n.*\nblizzard +str +23\n"), out);
  }

  @Test
  void aSyntaxErrorIsReportedOnce() {
    CommandRun run = patois("compare", "-d", "betty", "1 +");
    run.assertFails(1, "syntax error");
    assertEquals("", run.out());
  }
}
