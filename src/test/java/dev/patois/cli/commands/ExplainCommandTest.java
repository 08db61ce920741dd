package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.patois.cli.CommandRun;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  @Test
  void stepsNestAsTheExpressionDoesAndCastsInsideTheirRule() {
    patois("explain", "-d", "piklib", "[1+[2*\"3\"]]")
        .assertPrints(
            """
            1+[2*"3"] → INTEGER 7
            ├─ 2*"3" → INTEGER 6
            │  └─ INTEGER 2 * STRING "3" → INTEGER 6  [left-operand-cast]
            │     ├─ cast STRING "3" → INTEGER 3  [left-operand-cast]
            │     └─ INTEGER 2 * INTEGER 3 → INTEGER 6  [int32-arithmetic]
            └─ INTEGER 1 + INTEGER 6 → INTEGER 7  [int32-arithmetic]
            """);
  }

  @Test
  void valuesAreAsTheyWereAtEachStepUpToAnError() {
    CommandRun run = patois("explain", "-d", "betty", "[1] + 2 + len(\"abc\") + (1 - true) + 9");
    assertEquals(
        """
        [1] + 2 + len("abc") + (1 - true) + 9 → error
        ├─ [1] → list [1]
        ├─ list [1] + number 2 → list [1, 2]  [list-append]
        ├─ len("abc") → number 3  [built-in len]
        │  └─ "abc" → string "abc"
        ├─ list [1, 2] + number 3 → list [1, 2, 3]  [list-append]
        └─ 1 - true → error: cannot subtract boolean from number
        """,
        run.out());
    run.assertFails(1, "<expr>:1:27: runtime error");
  }

  @Test
  void aShortCircuitNamesWhatItSkipped() {
    patois("explain", "-d", "rockstar", "false and x")
        .assertPrints(
            """
            false and x → boolean false
            ├─ false → boolean false
            └─ x is skipped by the short circuit
            """);
  }

  @Test
  void aLongLoopIsCountedAndWhatFollowsItIsShown() {
    String out =
        patois("explain", "-d", "betty", "i = 0; while (i < 1000) { i += 1; } return i;").out();
    assertTrue(
        out.endsWith("└─ … 6864 more steps\nreturn i; → number 1000\n└─ i → number 1000\n"), out);
    assertTrue(out.lines().count() < 120, out);
  }

  @Test
  void anErrorAmongOmittedStepsIsShown() {
    String out =
        patois(
                "explain",
                "-d",
                "betty",
                "i = 0; while (true) { i += 1; if (i == 99) { i - true; } }")
            .out();
    assertTrue(out.endsWith("→ error: cannot subtract boolean from number\n"), out);
  }

  @Test
  void aListThatHoldsItselfIsCutShort() {
    String out = patois("explain", "-d", "betty", "a = [1]; a[0] = a;").out();
    assertTrue(out.contains("a → list " + "[".repeat(60) + "…\n"), out);
  }

  @Test
  void controlCharactersStayText() {
    patois("explain", "-d", "betty", "--var", "s=\"\\u001b\\n\"", "s")
        .assertPrints("s → string \"\\u001b\\n\"\n");
  }

  @Test
  void jsonHoldsTheOutcomeAndTheSteps() throws IOException {
    CommandRun run =
        patois("explain", "-d", "blizzard", "--with", "left-operand-cast", "--json", "2 + \"3\"");
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertEquals("5", json.at("/outcome/text").asText());
    assertEquals(
        """
        {"kind":"cast","module":"left-operand-cast","operands":[{"type":"str","text":"\\"3\\""}],\
        "result":{"type":"int","text":"3"},"steps":[]}""",
        json.at("/steps/0/steps/0/steps/0").toString());
  }

  @Test
  void aSyntaxErrorHasNoSteps() throws IOException {
    CommandRun run = patois("explain", "-d", "betty", "--json", "1 +");
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertEquals(1, run.status());
    assertEquals("syntax", json.at("/outcome/error").asText());
    assertEquals("[]", json.get("steps").toString());
  }

  @Test
  void anExpressionIsRequired() {
    patois("explain", "-d", "betty").assertFails(2, "expected an expression");
  }
}
