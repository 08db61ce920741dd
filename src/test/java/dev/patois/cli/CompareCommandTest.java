package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  @Test
  void eachDialectHasAnAlignedRow() {
    patois("compare", "-d", "betty", "2 + \"3\"")
        .assertPrints(
            """
            dialect            type     value
            rockstar           string   23
            rockstar-starship  string   23
            betty              string   23
            betty-reference    string   23
            piklib             INTEGER  5
            piklib-bloomoo     INTEGER  5
            piklib-rex         INTEGER  5
            blizzard           str      23
            """);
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
    assertEquals("betty-reference", results.at("/3/dialect").asText());
    assertEquals("2", results.at("/2/outcome/text").asText());
    assertEquals("2", results.at("/3/outcome/text").asText());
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
