package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Kind;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must work by default and what must be refused, for a host on an ordinary thread. */
class LimitsTest {
  private static final String SHARED = "x=[1]; y=[1]; for (i=0; i<60; i++) { x=[x,x]; y=[y,y]; }";

  /** A form that can be wrapped round its core any number of times. */
  record Nest(String dialect, String open, String core, String close, String printed) {
    String source(int levels) {
      return open.repeat(levels) + core + close.repeat(levels);
    }
  }

  static Stream<Nest> nests() {
    return Stream.of(
        new Nest("betty", "(1+", "1", ")", "501"),
        new Nest("betty", "!", "true", "", "true"),
        new Nest("betty", "if(true){", "print(7);", "}", "7"),
        new Nest("betty", "(func(){return ", "7", ";})()", "7"),
        new Nest("blizzard", "(1+", "1", ")", "501"),
        new Nest("piklib", "[1+", "1", "]", "501"),
        new Nest("piklib", "@IF(\"1'1\",\"{", "A^B();", "}\",\"\");", "A^B()"),
        new Nest("rockstar", "not ", "true", "", "true"),
        new Nest("rockstar", "if true\n", "say 7\n", "", "7"));
  }

  @ParameterizedTest
  @MethodSource("nests")
  void fiveHundredLevelsWork(Nest nest) throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> printed(nest.dialect, nest.source(500)));
    new Thread(task).start();
    assertEquals(nest.printed, task.get());
  }

  @ParameterizedTest
  @MethodSource("nests")
  void farDeeperNestingIsRefused(Nest nest) {
    assertRefused(nest.dialect, nest.source(20_000), Run.quiet(), "nests");
  }

  @Test
  void commentsNestToAnyDepth() {
    String comment = "(".repeat(200_000) + ")".repeat(200_000);
    assertEquals("5", printed("rockstar", comment + "my " + comment + " x is 5\nsay my x"));
  }

  @Test
  void anInnerCommentEndsAtItsOwnBracket() {
    assertEquals("((((", printed("rockstar", "(a (b (c (d) \") e) (f) g) say \"((((\" (h)"));
  }

  @ParameterizedTest
  @CsvSource({
    "betty, 0, +1, 100000",
    "betty, true, &&true, true",
    "blizzard, 0, +1, 100000",
    "piklib, 0, +1, 100000",
    "rockstar, 0, ' plus 1', 100000",
    "rockstar, false, ' or false', false"
  })
  void flatChainsAreNotNesting(String dialect, String first, String term, String value) {
    assertEquals(value, printed(dialect, first + term.repeat(100_000)));
  }

  @Test
  void laddersAreNotNesting() {
    assertEquals(
        "7", printed("betty", "if(false){}" + "elif(false){}".repeat(6000) + "else print(7);"));
    assertEquals("7", printed("rockstar", "if false\nsay 0\nelse ".repeat(6000) + "say 7"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rockstar | \"ab\" times 1000000000000",
        "rockstar | let x at 2000000000 be 1",
        "betty | [0..100000000000]"
      })
  void anOversizedValueIsRefusedBeforeItIsMade(String dialect, String source) {
    assertRefused(dialect, source, Run.quiet(), "at most 50000000 items");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "betty | x = \"ab\"; while (true) x = x + x;",
        "betty | " + SHARED + "print(x);",
        "piklib | @STRING(S,\"ab\");@WHILE(1,\"_\",1,\"{S^ADD(S);}\");"
      })
  void endlessGrowthIsRefused(String dialect, String source) {
    assertRefused(dialect, source, Run.quiet().maxValueSize(10_000), "at most 10000 items");
  }

  @Test
  void endlessRecursionIsRefusedOnAnyStack() {
    assertRefused("betty", "func f() { return f(); } f();", Run.quiet(), "");
    assertRefused("rockstar", "F takes x\ngive F taking x\n\nF taking 1", Run.quiet(), "");
  }

  @Test
  void oneExpensiveOperationMeetsTheTimeout() {
    Run brief = Run.quiet().timeout(Duration.ofMillis(20));
    assertRefused("betty", SHARED + "print(x);", brief, "ran for more than");
    assertRefused("betty", SHARED + "clone(x);", brief, "ran for more than");
  }

  @Test
  void anInterruptStopsAnEndlessLoop() {
    Thread.currentThread().interrupt();
    try {
      assertRefused("betty", "while (true) {}", Run.quiet(), "interrupted");
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void deepListsArePrintedCopiedAndCompared() {
    String deep = "x = []; for (i = 0; i < 50000; i++) x = [x];";
    assertEquals("true", printed("betty", deep + "print(clone(x) == x);"));
    assertEquals("[".repeat(50_001) + "]".repeat(50_001), printed("betty", deep + "print(x);"));
  }

  @Test
  void listsThatShareTheirPartsAreComparedPartByPart() {
    assertEquals("true", printed("betty", SHARED + "print(x == y);"));
    assertEquals("false", printed("betty", SHARED + "print([x, x] == [y, y[0]]);"));
  }

  @Test
  void circularListsAreCopiedAndCompared() {
    assertEquals("true", printed("betty", "x = [0]; x[0] = x; print(clone(x) == x);"));
  }

  @ParameterizedTest
  @CsvSource({"[0]", "()"})
  void endlessSuffixesAreRefused(String suffix) {
    assertRefused("betty", "x" + suffix.repeat(20_000), Run.quiet(), "nests");
  }

  @Test
  void aQuotedConditionIsAFlatChain() {
    String condition = "1'1" + "&&1'1".repeat(20_000);
    assertEquals("A^B()", printed("piklib", "@IF(\"" + condition + "\",\"{A^B();}\",\"\");"));
  }

  @ParameterizedTest
  @CsvSource({
    "TYPE=INTEGER A:ONINIT={B^INC();} A:ONCHANGED={B^INC();}",
    "TYPE=COMPLEXCONDITION A:CONDITION1=A A:CONDITION2=A A:OPERATOR=AND",
    "TYPE=EXPRESSION A:OPERAND1=A A:OPERAND2=1 A:OPERATOR=ADD"
  })
  void objectsThatSetEachOtherOffAreRefused(String properties) {
    String objects =
        "OBJECT=B B:TYPE=INTEGER B:ONCHANGED={A^INC();} OBJECT=A A:"
            + properties
            + " OBJECT=__INIT__ __INIT__:TYPE=BEHAVIOUR __INIT__:CODE={HOST^SHOW([A+1]);}";
    Script script = Patois.dialect("piklib").compileProgram("a.cnv", objects.replace(' ', '\n'));
    PatoisException refusal =
        assertThrows(PatoisException.class, () -> script.run(Run.quiet().maxDepth(40)));
    assertEquals("more than 40 calls are in progress at once", refusal.diagnostic().message());
  }

  @Test
  void aListHoldsOverTenMillionItems() {
    assertEquals("10000001", printed("rockstar", "let x at 10000000 be 1\nsay x plus 0"));
  }

  @Test
  void aCircularListIsPrinted() {
    assertEquals("[[...]]", printed("betty", "x = [0]; x[0] = x; print(x);"));
  }

  /** What a script prints, or else its value. */
  private static String printed(String dialect, String source) {
    StringWriter out = new StringWriter();
    Result result = Patois.dialect(dialect).compile(source).run(Run.quiet().output(out));
    return out.toString().isEmpty() ? result.text() : out.toString().strip();
  }

  private static void assertRefused(String dialect, String source, Run run, String reason) {
    PatoisException refusal =
        assertThrows(PatoisException.class, () -> Patois.dialect(dialect).compile(source).run(run));
    assertEquals(Kind.LIMIT, refusal.diagnostic().kind(), refusal.diagnostic().message());
    assertTrue(refusal.diagnostic().message().contains(reason), refusal.diagnostic().message());
  }
}
