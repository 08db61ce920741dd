package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A host's own data goes in and comes out whole, or is refused by name. */
class HostDataTest {
  private static final int HOT = 2_500;

  private final Dialect betty = Patois.dialect("betty");
  private final Dialect rockstar = Patois.dialect("rockstar");

  private static void assertRefuses(String words, Executable action) {
    String message = assertThrows(PatoisException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  static Stream<Object> keys() {
    return Stream.of(
        0,
        1,
        7,
        -3,
        7L,
        1L << 40,
        2.5,
        0.3f,
        "k",
        'c',
        true,
        new BigDecimal("1.50"),
        BigInteger.TEN,
        List.of(1, "a"));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aKeyFindsItsEntryAndComesBackAsItWas(Object key) {
    Map<Object, Object> map = Map.of(key, List.of("a", "b"));
    Map<String, Object> inputs = Map.of("m", map, "k", key);
    assertEquals("b", rockstar.compile("Put m at k into X\nGive back X at 1").evaluate(inputs));
    if (!(key instanceof List)) {
      assertEquals(
          "b",
          Patois.dialect("rockstar-1")
              .compile("Put m at k into X\nGive back X at 1")
              .evaluate(inputs));
    }
    assertEquals("b", betty.compile("m[k][1]").evaluate(inputs));
    assertEquals(1.0, betty.compile("len(m)").evaluate(inputs));
    assertEquals(map, rockstar.compile("m").evaluate(inputs));
    assertEquals(map, betty.compile("m").evaluate(inputs));
  }

  @Test
  void twoMapsKeepTheirOwnTypesOfOneKey() {
    Map<String, Object> inputs = Map.of("p", Map.of(7, "int"), "q", Map.of(7L, "long"));
    assertEquals(Map.of(7, "int"), rockstar.compile("Put q into X\nGive back p").evaluate(inputs));
    assertEquals(
        Map.of(7L, "long"), rockstar.compile("Put p into X\nGive back q").evaluate(inputs));
  }

  @Test
  void aMapByIdTakesNewIdsWithoutLosingOldOnes() {
    Script script = rockstar.compile("m at 500 is \"new\"\nm at 7 is \"changed\"\nGive back m");
    assertEquals(
        Map.of(7L, "changed", 500L, "new", 9_000_000_000L, "far"),
        script.evaluate(Map.of("m", Map.of(7L, "old", 9_000_000_000L, "far"))));
  }

  @Test
  void aNumberFindsItsEntry() {
    assertEquals(
        "b", rockstar.compile("m at 7 at 1").evaluate(Map.of("m", Map.of(7, List.of("a", "b")))));
  }

  @Test
  void aStringFindsACharacter() {
    for (String dialect : List.of("rockstar", "rockstar-1")) {
      assertEquals(
          "top",
          Patois.dialect(dialect).compile("m at \"A\"").evaluate(Map.of("m", Map.of('A', "top"))));
    }
  }

  @Test
  void aCallRecursesDeeply() {
    String text = "func depth(n) { if (n == 0) { return 0; } return 1 + depth(n - 1); }";
    assertEquals(
        20_000.0,
        betty.compileFunctions("depth", text).run(Run.quiet()).call("depth", 20_000).value());
  }

  @Test
  void anEmptyMapStaysAMap() {
    assertEquals(Map.of(), betty.compile("m").evaluate(Map.of("m", Map.of())));
  }

  @Test
  void bettyShowsAMapAndGoesThroughIt() {
    Map<String, Object> prices = new LinkedHashMap<>();
    prices.put("tea", 2);
    prices.put("cake", 3.5);
    StringWriter output = new StringWriter();
    Script script =
        betty.compile("t = 0; foreach (p in m) { t += p; } println(m, \" \", t); return m;");
    assertEquals(
        "[\"tea\": 2, \"cake\": 3.5]", script.run(Run.with("m", prices).output(output)).text());
    assertEquals("[tea: 2, cake: 3.5] 5.5\n", output.toString());
    assertRefuses(
        "no entry for the key 'pie'",
        () -> betty.compile("m[\"pie\"]").evaluate(Map.of("m", prices)));
  }

  static Stream<Object> tooFine() {
    long odd = (1L << 60) + 1;
    return Stream.of(
        odd,
        -odd,
        Long.MAX_VALUE,
        new AtomicLong(odd),
        BigInteger.valueOf(odd),
        BigDecimal.valueOf(odd),
        new BigDecimal(odd + ".00"),
        BigInteger.TEN.pow(400));
  }

  @ParameterizedTest
  @MethodSource("tooFine")
  void aWholeNumberIsNeverRounded(Object id) {
    for (String dialect : List.of("betty", "blizzard", "piklib")) {
      Script script =
          Patois.dialect(dialect).compile(dialect.equals("piklib") ? "[id+1]" : "id + 1");
      assertRefuses("'id' holds", () -> script.evaluate(Map.of("id", id)));
    }
    assertRefuses(
        "'ids' holds", () -> betty.compile("ids[0]").evaluate(Map.of("ids", List.of(id))));
  }

  @Test
  void aWholeNumberThatFitsIsExact() {
    assertEquals(0x1p60, betty.compile("n").evaluate(Map.of("n", 1L << 60)));
    assertEquals(1e30, betty.compile("n").evaluate(Map.of("n", new BigDecimal("1e30"))));
    Script same = rockstar.compile("n");
    assertEquals(new BigDecimal(Long.MAX_VALUE), same.evaluate(Map.of("n", Long.MAX_VALUE)));
    assertRefuses("'n'", () -> same.evaluate(Map.of("n", BigInteger.TEN.pow(30))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.3", "-19.99", "1e-10", "2e23", "1.2345678e7", "3.4028235e38", "1e-45"})
  void aFloatConvertsByItsShortestDigits(String digits) {
    assertEquals(
        Double.valueOf(digits), betty.compile("x").evaluate(Map.of("x", Float.valueOf(digits))));
  }

  @Test
  void aHotFormulaKeepsTheRules() {
    Formula next = betty.compile("id + 0").bind("id");
    Script area = betty.compile("W * w");
    for (int i = 0; i < HOT; i++) {
      assertEquals((double) i, next.evaluate((long) i));
      assertEquals(9.0, area.evaluate(Map.of("w", 3)));
    }
    assertEquals(0.3, next.evaluate(0.3f));
    assertRefuses("'id' holds", () -> next.evaluate((1L << 60) + 1));
    assertRefuses("'W' and 'w'", () -> area.evaluate(Map.of("w", 5, "W", 3)));
  }

  @ParameterizedTest
  @CsvSource({"betty,W * w", "rockstar,W times w", "piklib,[W*w]", "piklib,W^GET()"})
  void twoSpellingsOfOneNameAreRefused(String dialect, String text) {
    Script script = Patois.dialect(dialect).compile(text);
    for (int i = 0; i < HOT; i++) {
      assertRefuses("'W' and 'w'", () -> script.evaluate(Map.of("w", 5, "W", 3)));
    }
    assertRefuses("'W' and 'w'", () -> script.run(Run.with("W", 3).and("w", 5)));
    assertRefuses("'W' and 'w'", () -> script.bind("w", "W").evaluate(5, 3));
  }

  @Test
  void theyAreTwoNamesWhereCaseMatters() {
    assertEquals(15, Patois.dialect("blizzard").compile("W * w").evaluate(Map.of("w", 5, "W", 3)));
  }

  @Test
  void aValueMattersOnlyWhenItIsRead() {
    Map<String, Object> inputs =
        Map.of("order", Map.of("total", 4, "placed", new Date()), "now", new Date());
    assertEquals(8.0, betty.compile("order[\"total\"] * len(order)").evaluate(inputs));
    assertEquals(1.0, betty.compile("if (false) { return now; } return 1;").evaluate(inputs));
    assertEquals(3, Patois.dialect("piklib").compile("N^SET(3);@RETURN(N);").evaluate(inputs));
    for (String text :
        List.of("order[\"placed\"]", "order[\"placed\"] + 1", "order", "print(order)")) {
      assertRefuses("'order' holds a java.util.Date", () -> betty.compile(text).evaluate(inputs));
    }
    assertRefuses(
        ":1:5: runtime error: 'now' holds",
        () -> betty.compile("x = now; return 1;").evaluate(inputs));
    assertRefuses(
        "'now' holds", () -> rockstar.compile("Put now into X\nGive back 1").evaluate(inputs));
    assertRefuses(
        "'now' holds", () -> Patois.dialect("piklib").compile("[now+1]").evaluate(inputs));
  }

  @Test
  void soDoesWhatAHostFunctionAnswers() {
    Run run = Run.quiet().function("load", none -> List.of(5, new Date()));
    assertEquals(5.0, betty.compile("load()[0]").run(run).value());
    assertRefuses("'load' holds", () -> betty.compile("load()[1] + 1").run(run));
  }

  @Test
  void aCollectionThatFailsIsTheCauseOnceItIsRead() {
    IllegalStateException detached = new IllegalStateException("no session");
    List<Object> lazy =
        new AbstractList<>() {
          @Override
          public Object get(int index) {
            throw detached;
          }

          @Override
          public int size() {
            return 1;
          }
        };
    Map<String, Object> inputs = Map.of("row", List.of(1, lazy));
    assertEquals(1.0, betty.compile("row[0]").evaluate(inputs));
    assertSame(
        detached,
        assertThrows(PatoisException.class, () -> betty.compile("len(row[1])").evaluate(inputs))
            .getCause());
  }

  @Test
  void twoNamesForOneListAreOneList() {
    List<Integer> shared = List.of(1);
    assertEquals(
        2.0,
        betty.compile("append(a, 2); return len(b);").evaluate(Map.of("a", shared, "b", shared)));
  }

  @Test
  void aHostCallsAScriptsFunctions() {
    Result rules =
        betty
            .compile(
                "global calls; func price(n, each) { calls++; return n * each; } func spin() { while (true) {} } calls = 0;")
            .run(Run.quiet().maxSteps(100));
    for (int i = 0; i < HOT; i++) {
      assertEquals(i * 2.5, rules.call("Price", i, 2.5).value());
    }
    assertRefuses("limit error", () -> rules.call("spin"));
    assertEquals("6", rules.call("price", 2, 3).text());
    assertEquals(HOT + 1.0, rules.variable("calls"));
    assertRefuses("no function 'calls'", () -> rules.call("calls"));
    assertRefuses("price takes 2 arguments, but was given 1", () -> rules.call("price", 1));
    assertRefuses("'argument 2 of price' holds", () -> rules.call("price", 1, new Date()));
    Result song = rockstar.compile("Double takes X giving X times 2").run(Run.quiet());
    assertEquals("abab", song.call("double", "ab").value());
  }

  @Test
  void anExceptionKeepsItsDiagnosticsWhenItIsSent() throws IOException, ClassNotFoundException {
    Script script = betty.compile("func f() { return nosuch; }\nreturn f();");
    var sent = assertThrows(PatoisException.class, () -> script.run(Run.quiet()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    var received =
        (PatoisException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(sent.getMessage(), received.getMessage());
    assertEquals(sent.diagnostics().get(0).render(), received.diagnostics().get(0).render());
  }
}
