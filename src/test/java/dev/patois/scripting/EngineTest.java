package dev.patois.scripting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.Run;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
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
}
