package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PatoisTest {
  private final Dialect betty = Patois.dialect("betty");
  private final Dialect rockstar = Patois.dialect("rockstar");

  @Test
  void aListIsCopiedInAndOut() {
    List<Object> given = new ArrayList<>(List.of(1, "two", new int[] {3}));
    Object result = betty.compile("items + 'x'").evaluate(Map.of("items", given));
    assertEquals(List.of(1.0, "two", List.of(3.0), 'x'), result);
    assertEquals(3, given.size());
  }

  @Test
  void aMapIsAnArrayWithKeys() {
    Script script = rockstar.compile("Rock Stock with 5\nGive back Stock");
    assertEquals(
        Map.of(0, new BigDecimal(5), "pears", true),
        script.evaluate(Map.of("stock", Map.of("pears", true))));
  }

  @Test
  void aListThatHoldsItselfConverts() {
    List<?> ring = (List<?>) betty.compile("a = [1]; a += [a]; return a;").evaluate(Map.of());
    assertSame(ring, ring.get(1));
  }

  @Test
  void aJavaObjectNeverReachesAScript() {
    var failure =
        assertThrows(
            PatoisException.class,
            () -> betty.compile("x").evaluate(Map.of("x", Thread.currentThread())));
    assertEquals(Kind.RUNTIME, failure.diagnostic().kind());
  }

  @Test
  void aFunctionCannotMoveToAnotherScript() {
    Object function = betty.compile("func() { return 1; }").evaluate(Map.of());
    var failure =
        assertThrows(
            PatoisException.class, () -> betty.compile("f()").evaluate(Map.of("f", function)));
    assertTrue(failure.getMessage().contains("a function of another script"));
  }

  @Test
  void whatAHostFunctionThrowsIsTheCause() {
    IOException thrown = new IOException("no disk");
    Run run =
        Run.quiet()
            .function(
                "save",
                arguments -> {
                  throw thrown;
                });
    var failure = assertThrows(PatoisException.class, () -> betty.compile("1 + save()").run(run));
    assertSame(thrown, failure.getCause());
    assertEquals(5, failure.diagnostic().span().column());
  }

  @Test
  void compilingReportsEverySyntaxError() {
    var failure =
        assertThrows(
            PatoisException.class, () -> rockstar.compileProgram("song", "Say\nSay 1\nPut 1"));
    assertEquals(
        List.of(1, 3), failure.diagnostics().stream().map(error -> error.span().line()).toList());
  }

  @Test
  void aDialectsNameIsNeverAPath() {
    assertEquals("betty", Patois.dialect(Path.of("dialects/betty.json")).name());
    var failure = assertThrows(PatoisException.class, () -> Patois.dialect("dialects/betty.json"));
    assertEquals(List.of(), failure.diagnostics());
  }

  @Test
  void runsShareNothing() {
    Script script = rockstar.compile("Rock Pile with 1\nGive back Pile plus 0");
    script.run(Run.quiet());
    assertEquals("1", script.run(Run.quiet()).text());
  }

  @Test
  void modulesCanBeMixed() {
    Dialect mixed = Patois.dialect("blizzard").with("left-operand-cast");
    assertEquals(5, mixed.compile("2 + \"3\"").evaluate(Map.of()));
    assertEquals("abab", betty.withSemanticsOf(rockstar).compile("\"ab\" * 2").evaluate(Map.of()));
  }

  @Test
  void aHotFormulaStillChecksItsInputsAndReportsErrors() {
    Formula share = Patois.dialect("blizzard").compile("total / parts").bind("parts", "total");
    for (int i = 1; i <= 5_000; i++) {
      assertEquals(10_000 / i, share.evaluate(i, 10_000));
    }
    assertEquals(
        7,
        assertThrows(PatoisException.class, () -> share.evaluate(0, 1))
            .diagnostic()
            .span()
            .column());
    assertThrows(IllegalArgumentException.class, () -> share.evaluate(1, 2, 3));
  }
}
