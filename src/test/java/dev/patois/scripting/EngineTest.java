package dev.patois.scripting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.jvm.Jvm;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();

  @ParameterizedTest
  @MethodSource("dev.patois.Patois#dialectNames")
  void everyDialectIsAnEngineThatPrintsAndReadsBindings(String name) throws ScriptException {
    ScriptEngine engine = manager.getEngineByName(name);
    ScriptEngineFactory factory = engine.getFactory();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.put("x", 20);
    engine.put("unusable", new Object());
    engine.eval(factory.getProgram(factory.getOutputStatement("hi\\")));
    assertTrue(output.toString().contains("hi\\"), output::toString);
    assertEquals(42, ((Number) engine.eval("x + 22")).intValue());
    assertEquals(20, engine.get("x"));
  }

  @ParameterizedTest
  @CsvSource({"rock,rockstar", "betty,betty", "cnv,piklib", "bzz,blizzard"})
  void anExtensionFindsTheLanguage(String extension, String name) {
    assertEquals(name, manager.getEngineByExtension(extension).getFactory().getLanguageName());
  }

  @ParameterizedTest
  @CsvSource({"rockstar,Build MYCOUNT up", "betty,mycount++;", "piklib,MyCount^INC();"})
  void aStoreGoesBackUnderTheHostsSpelling(String name, String script) throws ScriptException {
    ScriptEngine engine = manager.getEngineByName(name);
    engine.put("myCount", 1);
    engine.eval(script);
    assertEquals(2, ((Number) engine.get("myCount")).intValue());
  }

  @Test
  void functionsAndVariablesOutliveAnEval() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("betty");
    engine.put("shout", (Run.Function) arguments -> arguments.get(0) + "!");
    engine.eval("func greet() { return shout(name); }");
    engine.eval("name = \"Ada\";");
    assertEquals("Ada!", engine.eval(new StringReader("greet()")));
  }

  @Test
  void anErrorHasItsPlace() {
    var failure =
        assertThrows(
            ScriptException.class, () -> manager.getEngineByName("blizzard").eval("1 +\n2 / 0"));
    assertEquals(List.of(2, 3), List.of(failure.getLineNumber(), failure.getColumnNumber()));
  }

  @ParameterizedTest
  @MethodSource("dev.patois.Patois#dialectNames")
  void anOutputStatementIsAProgram(String name) {
    ScriptEngineFactory factory = manager.getEngineByName(name).getFactory();
    String statement = factory.getOutputStatement("hi,there;$");
    StringWriter output = new StringWriter();
    for (String text : List.of(statement, factory.getProgram(statement, statement))) {
      Patois.dialect(name).compileProgram("greeting", text).run(Run.quiet().output(output));
    }
    assertEquals(3, output.toString().lines().filter(line -> line.contains("hi,there;$")).count());
  }

  @Test
  void eachDialectIsListedOnceWithItsDescriptorsExtensions() {
    List<ScriptEngineFactory> factories = manager.getEngineFactories();
    assertEquals(
        Patois.dialectNames().stream().sorted().toList(),
        factories.stream().map(ScriptEngineFactory::getLanguageName).sorted().toList());
    for (String name : Patois.dialectNames()) {
      for (String extension : Jvm.catalog().descriptor(name).extensions()) {
        assertEquals(
            Jvm.catalog().forFile("a" + extension).name(),
            manager.getEngineByExtension(extension.substring(1)).getFactory().getLanguageName());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rockstar,1 + 1,dates at 0",
    "betty,1 + 1,dates[0]",
    "blizzard,1 + 1,dates",
    "piklib,[1+1],dates^GET(0)"
  })
  void aBindingMattersOnlyWhenItIsRead(String name, String other, String reading)
      throws ScriptException {
    ScriptEngine engine = manager.getEngineByName(name);
    List<Date> dates = List.of(new Date());
    engine.put("dates", dates);
    engine.put("W", 3);
    engine.put("w", 5);
    for (int i = 0; i < 2; i++) {
      assertEquals(2, ((Number) engine.eval(other)).intValue());
      assertRefuses("'dates' holds a java.util.Date", () -> engine.eval(reading));
    }
    assertSame(dates, engine.get("dates"));
  }

  private static void assertRefuses(String words, Executable action) {
    String message = assertThrows(ScriptException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aListIsNotEvenCopiedForAScriptThatCannotReachIt() throws ScriptException {
    int[] visits = {0};
    List<Integer> watched =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            return ++visits[0];
          }

          @Override
          public int size() {
            return 1;
          }
        };
    ScriptEngine engine = manager.getEngineByName("betty");
    engine.eval("func first() { return rows[0]; }");
    engine.put("rows", watched);
    assertEquals(2.0, engine.eval("abs(-2)"));
    assertEquals(1.0, engine.eval("first()"));
  }

  @Test
  void aChangedListKeepsWhatTheScriptCouldNotUse() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("betty");
    Date date = new Date();
    engine.put("row", List.of(date));
    engine.eval("append(row, 2); return 0;");
    assertEquals(List.of(date, 2.0), engine.get("row"));
  }

  @Test
  void anOrderingIsAQuestionAndIsStaysAnAssignment() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("rockstar");
    engine.put("age", 21);
    assertEquals(true, engine.eval("age is greater than 18"));
    assertEquals(false, engine.eval("age is as low as 18\n"));
    assertEquals(true, engine.eval("age is higher than 18 and age is less than 65"));
    assertEquals(21, engine.get("age"));
    engine.eval("age is 5");
    assertEquals(new BigDecimal(5), engine.get("age"));
  }

  @ParameterizedTest
  @CsvSource({"rockstar,Put 4 into Total", "betty,Total = 4;", "piklib,Total^SET(4);"})
  void aNewVariableHasTheScriptsSpelling(String name, String script) throws ScriptException {
    ScriptEngine engine = manager.getEngineByName(name);
    Bindings plain = new SimpleBindings();
    engine.eval(script, plain);
    assertEquals(Set.of("Total"), plain.keySet());
    engine.eval(script);
    assertEquals(4, ((Number) engine.get("Total")).intValue());
    assertEquals(4, ((Number) engine.get("total")).intValue());
    engine.put("total", 9);
    assertEquals(9, ((Number) engine.eval("Total")).intValue());
  }

  @Test
  void theEnginesScopeHidesTheGlobalOneUnderAnySpelling() throws ScriptException {
    manager.put("RATE", 1);
    ScriptEngine engine = manager.getEngineByName("betty");
    engine.put("rate", 2);
    assertEquals(2.0, engine.eval("Rate"));
    engine.put("Rate", 3);
    assertRefuses("'Rate' and 'rate'", () -> engine.eval("rate"));
  }

  @Test
  void whatAHostFunctionThrowsIsTheCause() {
    ScriptEngine engine = manager.getEngineByName("blizzard");
    IOException thrown = new IOException("no disk");
    engine.put(
        "save",
        (Run.Function)
            arguments -> {
              throw thrown;
            });
    assertSame(thrown, assertThrows(ScriptException.class, () -> engine.eval("save()")).getCause());
  }

  @Test
  void argvIsTheProgramsArgumentsEachTime() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("rockstar");
    for (String word : List.of("one", "two")) {
      engine.put(ScriptEngine.ARGV, new Object[] {word, 7});
      assertEquals(List.of(word, "7"), engine.eval("arguments"));
    }
  }

  @Test
  void twoNamesForOneListStayOneList() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("betty");
    List<Integer> hosts = List.of(1);
    engine.put("a", hosts);
    engine.eval("b = a; c = [b]; d = []; e = d;");
    engine.eval("append(a, 2); append(d, 3);");
    assertEquals(List.of(2.0, 2.0, 1.0), engine.eval("[len(b), len(c[0]), len(e)]"));
    assertSame(engine.get("a"), engine.get("b"));
  }

  @Test
  void limitsAreAttributes() throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("betty");
    engine.put("patois.maxSteps", 100);
    assertRefuses("limit error", () -> engine.eval("while (true) {}"));
    assertRefuses("limit error", () -> engine.eval("while (true) {}", new SimpleBindings()));
    engine.put("patois.maxSourceSize", "5");
    assertRefuses("longer than 5", () -> engine.eval(new StringReader("1 + 2 + 3")));
    engine.put("patois.maxStep", 1);
    assertRefuses("no setting 'patois.maxStep'", () -> engine.eval("1"));
  }

  /** What a host wants of a script. */
  public interface Pricing {
    int price(int count);

    default String currency() {
      return "EUR";
    }
  }

  @Test
  void aHostInvokesFunctions() throws ScriptException, NoSuchMethodException {
    ScriptEngine engine = manager.getEngineByName("betty");
    Invocable functions = (Invocable) engine;
    assertNull(functions.getInterface(Pricing.class));
    engine.put("rates", List.of(3));
    engine.eval("func price(n) { sold += n; return n * rates[0]; } sold = 0;");
    assertEquals(6.0, functions.invokeFunction("Price", 2));
    assertEquals(9.0, functions.invokeMethod(3, "price"));
    Pricing pricing = functions.getInterface(Pricing.class);
    assertEquals("12 EUR", pricing.price(4) + " " + pricing.currency());
    assertEquals(9.0, engine.get("sold"));
    assertThrows(NoSuchMethodException.class, () -> functions.invokeFunction("sold"));
    assertThrows(IllegalArgumentException.class, () -> functions.invokeMethod(null, "price"));
    assertRefuses("takes 1 argument", () -> functions.invokeFunction("price"));
    assertRefuses("cannot", () -> functions.invokeFunction("price", true));
  }
}
