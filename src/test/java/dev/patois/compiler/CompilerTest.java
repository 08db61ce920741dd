package dev.patois.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.Bound;
import dev.patois.engine.Executable;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Tiering;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerTest {
  /** Keeps what the real tier made, and a null for what it refused. */
  private static final class Spy implements Tier {
    final Tier real = new Tiering(2);
    final List<Object> made = new ArrayList<>();

    private <T> T note(T compiled) {
      made.add(compiled);
      return compiled;
    }

    @Override
    public int threshold() {
      return real.threshold();
    }

    @Override
    public Code compile(Code code, Scope scope, Setup setup) {
      return note(real.compile(code, scope, setup));
    }

    @Override
    public Entry compile(Routine routine, Setup setup) {
      return note(real.compile(routine, setup));
    }

    @Override
    public Direct compile(
        Code code, int[] inputs, Globals names, Environment environment, Setup setup) {
      return note(real.compile(code, inputs, names, environment, setup));
    }
  }

  private final Spy spy = new Spy();

  private Executable compile(String dialect, String text) {
    return Jvm.catalog()
        .language(dialect)
        .withTier(spy)
        .compileFormula(Source.of("in", text.replace('⏎', '\n')), Limits.DEFAULT);
  }

  private void assertAllCompiled() {
    assertFalse(spy.made.isEmpty());
    assertFalse(spy.made.contains(null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      betty    | sum = 0; for (i = 0; i < 10; i++) sum += i; return sum;                        | 45
      betty    | func f(n) { return n < 2 ? n : f(n - 1) + f(n - 2); } return f(10);            | 55
      betty    | fs = []; foreach (k in [0..9]) fs += func() { return k; }; return fs[7]();     | 7
      rockstar | F takes N⏎Build it up⏎Give it back⏎⏎X is 0⏎For K in 9 put F taking F taking X into X⏎Give X | 18
          rockstar | F takes N⏎If N is 3 put 7 into Y⏎Give it back⏎⏎X is 0⏎For K in 9 let X be with F taking K⏎Give X | 40
          rockstar | Gap takes P, Q giving P - Q⏎F takes N giving N * 2⏎For K in 9 put Gap taking F taking K, F taking 1 into X⏎Give X | 14
          rockstar | F takes N⏎G takes M giving M + N⏎Give G taking 1⏎⏎For K in 9 put F taking K into X⏎Give X | 9
          betty    | func f(n) { g = func(m) { return m * n; }; return g(2); } s = 0; for (i = 0; i < 9; i++) s += f(i); return s; | 72
          rockstar | X is 0⏎While X is less than 9⏎Build it up⏎⏎Give back X over 2                  | 4.5
      rockstar | F takes N⏎If N is 0 give back 1⏎Let M be N - 1⏎Give N * F taking M⏎⏎Give F taking 25 | 15511210043330985984000000
      """)
  void hotCodeIsCompiled(String dialect, String text, String expected) {
    assertEquals(expected, compile(dialect, text).run(Environment.EMPTY).text());
    assertAllCompiled();
  }

  /** Each loop is compiled while its operands suit a shortcut, and then meets ones that do not. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rockstar | X is 1⏎For K in 90 put X plus X into X⏎Give X                         | 1237940039285380274899124224
          rockstar | X is 1⏎For K in 20 put X over 2 into X⏎Give X                         | 0.00000095367431640625
          rockstar | X is 1⏎For K in 7⏎If K is 5 put "a" into X⏎Put X plus K into X⏎⏎Give X | a56
          rockstar | Rock Q with 1, 2, 3, 4⏎For K in 6 put Q at K into X⏎Give X            | mysterious
          rockstar | Rock Q with 1, 2, 3, 4, 5⏎For K in 7 put K over 3 into Q at K⏎Give Q at 4 | 1.3333333333333333333333333333
          rockstar | X is nothing⏎For K in 9⏎Put K minus X into Y⏎If K is 5 rock X with 1, 2⏎⏎Give Y | 5
          betty    | x = 0; c = 'a'; for (k = 0; k < 9; k++) { x = c + k; if (k == 5) c = "a"; } return x; | a8
          betty    | q = [1, 2]; for (k = 0; k < 9; k++) q[k % 2] = k < 8 ? k : "a"; return q;      | ["a", 7]
          betty    | y = x = 1; for (k = 0; k < 9; k++) { y = x < k; x = k < 5 ? 1 : 0 / 0; } return y; | false
          """)
  void aShortcutLeavesOtherOperandsToItsRule(String dialect, String text, String expected) {
    assertEquals(expected, compile(dialect, text).run(Environment.EMPTY).text());
    assertAllCompiled();
  }

  @Test
  void aLoopOfLongPassesWaits() {
    String text = "for (i = 0; i < %d; i++) for (j = 0; j < 300; j++) {}";
    compile("betty", text.formatted(9)).run(Environment.EMPTY);
    assertEquals(1, spy.made.size());
    compile("betty", text.formatted(90)).run(Environment.EMPTY);
    assertEquals(3, spy.made.size());
  }

  @Test
  void aFormulaOnDoublesLeavesAZeroDivisorToItsRule() {
    Bound ratio = compile("piklib", "[A@B]").bind(List.of("a", "b"), Limits.DEFAULT);
    for (int i = 0; i < 5; i++) {
      assertEquals(0.5, ratio.evaluate(new Object[] {1.0, 2.0}));
    }
    assertAllCompiled();
    Failure failure = assertThrows(Failure.class, () -> ratio.evaluate(new Object[] {1.0, -0.0}));
    assertTrue(failure.first().message().startsWith("cannot divide by zero"));
  }

  @Test
  void nestedCallsFollowAFunctionThatChangesItsParameters() {
    String song =
        "Gap takes P, Q giving P - Q⏎Lone takes N giving N⏎Pair takes N, M giving N * M⏎"
            + "Chain takes F, G⏎Let Z be 5⏎Give G taking F taking Z, 2⏎⏎"
            + "For K in 9 call Chain with Lone, Gap⏎Give Chain taking Pair, Lone";
    assertEquals("10", compile("rockstar", song).run(Environment.EMPTY).text());
    assertAllCompiled();
  }

  @Test
  void aFunctionTooLargeForTheJitIsSplit() {
    String rungs =
        IntStream.range(0, 150)
            .mapToObj(k -> "if (k == " + k + ") { if (k > 140) return -1; x = x * 2 + k; }")
            .collect(Collectors.joining(" else "));
    String text =
        "func f(k) { x = 1; "
            + rungs
            + " return x; } s = 0; for (i = 0; i < 150; i++) s += f(i); return s;";
    assertEquals("10143", compile("betty", text).run(Environment.EMPTY).text());
    assertTrue(
        spy.made.stream().anyMatch(Control.InlineScope.class::isInstance), spy.made::toString);
  }

  @Test
  void codeThatRunsOnceIsNot() {
    assertEquals(
        "3",
        compile("betty", "func f() { return 1; } return f() + 2;").run(Environment.EMPTY).text());
    assertEquals(List.of(), spy.made);
  }

  @Test
  void aLoopTooLargeForTheJitIsSplit() {
    String text = "x = 0; for (i = 0; i < 9; i++) {" + "x = x + i * 2;".repeat(120) + "} return x;";
    assertEquals("8640", compile("betty", text).run(Environment.EMPTY).text());
    assertTrue(
        spy.made.get(0) instanceof Control.Loop loop
            && loop.body() instanceof Control.Sequence pieces
            && Stream.of(pieces.statements())
                .allMatch(
                    piece -> piece.getClass().isHidden() || piece instanceof Control.Sequence));
  }

  @Test
  void aHotFormulaTakesTypesThatItHasNotMet() {
    Bound sum = compile("piklib", "[A+B]").bind(List.of("a", "b"), Limits.DEFAULT);
    for (int i = 0; i < 5; i++) {
      assertEquals(2.5, sum.evaluate(new Object[] {1.0, 1.5}));
    }
    assertAllCompiled();
    assertEquals(5, sum.evaluate(new Object[] {2, "3"}));
    assertEquals("A1", sum.evaluate(new Object[] {List.of(), 1}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      while (true) {}                               | steps | more than 1000 steps
      while (true) {}                               | time  | ran for more than
      func f() { return f(); } f();                 | depth | more than 100 calls
      s = "ab"; while (true) s += s;                | size  | at most 1000 items
      """)
  void limitsStopCompiledCode(String text, String limit, String message) {
    Limits limits =
        Map.of(
                "steps",
                Limits.DEFAULT.withMaxSteps(1_000),
                "time",
                Limits.DEFAULT.withTimeout(Duration.ofMillis(50)),
                "depth",
                Limits.DEFAULT.withMaxDepth(100),
                "size",
                Limits.DEFAULT.withMaxValueSize(1_000))
            .get(limit);
    Executable script = compile("betty", text);
    Diagnostic stop =
        assertThrows(Failure.class, () -> script.run(Environment.EMPTY.withLimits(limits))).first();
    assertEquals(Kind.LIMIT, stop.kind());
    assertTrue(stop.message().contains(message), stop::message);
    assertAllCompiled();
  }

  @Test
  void aDroppedScriptsClassIsUnloaded() throws InterruptedException {
    compile("betty", "for (i = 0; i < 9; i++) {}").run(Environment.EMPTY);
    WeakReference<Class<?>> generated = new WeakReference<>(spy.made.remove(0).getClass());
    assertTrue(generated.get().isHidden());
    for (int attempt = 0; attempt < 50 && generated.get() != null; attempt++) {
      System.gc();
      Thread.sleep(20);
    }
    assertNull(generated.get());
  }
}
