package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.cli.CommandRun;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  private static JsonNode json(String dialect, String expression) throws IOException {
    return new ObjectMapper()
        .readTree(patois("parse", "-d", dialect, "--format", "json", "-e", expression).out());
  }

  private static JsonNode withoutSpans(JsonNode tree) {
    tree.findParents("span")
        .forEach(
            parent -> {
              ((ObjectNode) parent).remove("span");
              parent.forEach(ParseCommandTest::withoutSpans);
            });
    return tree;
  }

  @Test
  void indentsEachNodeUnderItsParent() {
    patois("parse", "-d", "betty", "-e", "1 + x")
        .assertPrints(
            """
            Chain @1:1-1:6
              first: Literal form="whole-number" text="1" @1:1-1:2
              links[0]: Link op="+" @1:3-1:4
                operand: Name id="x" @1:5-1:6
            """);
  }

  @Test
  void givesTheSameJsonForEveryGrammarSpansAside() throws IOException {
    JsonNode betty = withoutSpans(json("betty", "1 + 2 * x"));
    assertEquals("x", betty.at("/links/0/operand/links/0/operand/id").asText());
    assertEquals(betty, withoutSpans(json("rockstar", "1 plus 2 times x")));
    assertEquals(betty, withoutSpans(json("piklib", "[1+[2*x]]")));
    assertEquals(betty, withoutSpans(json("blizzard", "1 + (2 * x)")));
  }

  @Test
  void countsColumnsInCodePoints() throws IOException {
    assertEquals(
        "{\"line\":2,\"column\":7,\"endLine\":2,\"endColumn\":9}",
        json("betty", "\"😀\" +\n\"😀\" + ab").at("/links/1/operand/span").toString());
  }

  @Test
  void keepsUsersTextInsideItsDotLabel() {
    String out = patois("parse", "-d", "blizzard", "--format", "dot", "-e", "\"\\N&lt;\n\"").out();
    assertTrue(out.contains("text=\\\"\\\\\\\\N&amp;lt;\\\\n\\\"\"];\n}\n"), out);
  }

  @Test
  void joinsDotNodesByTheirFields() {
    String out = patois("parse", "-d", "betty", "--format", "dot", "-e", "1 + x").out();
    assertEquals(
        List.of(
            "  n0 -> n1 [label=\"first\"];",
            "  n0 -> n2 [label=\"links[0]\"];",
            "  n2 -> n3 [label=\"operand\"];"),
        out.lines().filter(line -> line.contains("->")).toList());
  }

  @Test
  void printsTokensWithCommentsEvenAfterAnError() {
    CommandRun run = withInput("x + # hm", "parse", "-d", "betty", "--format", "tokens", "-");
    run.assertFails(1, "<stdin>:1:4: syntax error");
    assertEquals(
        "1:1-1:2\tNAME\t\"x\"\n1:3-1:4\tPLUS\t\"+\"\n1:5-1:9\tCOMMENT\t\"# hm\"\n", run.out());
  }

  @Test
  void printsNoTreeAfterAnError() {
    CommandRun run = patois("parse", "-d", "betty", "-e", "1 +");
    run.assertFails(1, "syntax error");
    assertEquals("", run.out());
  }

  @Test
  void takesAnExpressionThatLooksLikeAnOption() throws IOException {
    assertEquals("d", json("betty", "-d").at("/operand/id").asText());
  }

  @Test
  void needsExactlyOneSource() {
    patois("parse", "-d", "betty").assertFails(2, "either a FILE or -e");
    patois("parse", "-d", "betty", "-e", "1", "a.betty").assertFails(2, "either a FILE or -e");
    patois("parse", "-d", "betty", "-e").assertFails(2, "one expression after -e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "json", "dot", "tokens"})
  void printsEveryTermOfAVeryLongLine(String format) {
    String sum = "\"😀\"" + "+term".repeat(100_000);
    String out = patois("parse", "-d", "blizzard", "--format", format, "-e", sum).out();
    assertEquals(100_000, out.split("\"term", -1).length - 1);
  }

  @Test
  void printsJsonDeeperThanJacksonWouldByDefault() {
    String calls = "f" + "()".repeat(1_001);
    CommandRun run = patois("parse", "-d", "betty", "--format", "json", "-e", calls);
    assertEquals(1_001, run.out().split("\"Call\"", -1).length - 1, run.err());
  }
}
