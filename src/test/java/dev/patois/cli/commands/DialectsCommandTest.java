package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DialectsCommandTest {
  @Test
  void aDialectShowsItsModulesAndItsTables() {
    String out = patois("dialects", "piklib").out();
    assertTrue(out.matches("(?s).*\n  left-operand-cast +The right operand is cast.*"), out);
    assertTrue(
        out.contains("Operators && ||\n  Left  Right  Module\n  BOOL  BOOL   boolean-logic\n"),
        out);
  }

  @Test
  void theTablesFollowTheModules() throws IOException {
    String out =
        patois(
                "dialects",
                "blizzard",
                "--without",
                "int32-arithmetic",
                "--with",
                "left-operand-cast",
                "--json")
            .out();
    JsonNode json = new ObjectMapper().readTree(out);
    assertEquals("left-operand-cast", json.at("/modules/0/name").asText());
    assertTrue(json.at("/operators/+").toString().contains("left-operand-cast"), out);
    assertFalse(out.contains("int32-arithmetic"), out);
  }

  @Test
  void theListHasAJsonForm() throws IOException {
    JsonNode json = new ObjectMapper().readTree(patois("dialects", "--json").out());
    assertEquals(".rock", json.at("/dialects/0/extensions/0").asText());
    assertTrue(json.get("modules").findValuesAsText("name").contains("list-append"));
  }

  @Test
  void anUnknownDialectIsRefusedByName() {
    patois("dialects", "bety").assertFails(2, "bety");
  }
}
