package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.language.LanguageProvider;
import dev.patois.scripting.EngineFactory;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import dev.patois.value.StringValue;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins of each kind are found through a host's class loaders, and become engines. */
class PluginsTest {
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

  @TempDir Path folder;

  /** A plug-in of a grammar alone, in which a source is the text to shout. */
  public static class Shouting implements FrontEnd {
    @Override
    public String name() {
      return "shout";
    }

    @Override
    public Program program(Parse parse) {
      return new Program(formula(parse), Program.Result.EXPRESSION);
    }

    @Override
    public Node formula(Parse parse) {
      Span whole = parse.source().span(0, parse.source().text().length());
      return Node.Builtin.of("upper", whole, Node.Literal.string(whole.text(), whole));
    }
  }

  /** It has that grammar's name, and so is its library. */
  public static class Shout implements SemanticsModule {
    @Override
    public void define(Rules rules) {
      rules.builtin(
          "upper",
          Builtin.unary(
              (text, context) -> StringValue.of(text.toString().toUpperCase(Locale.ROOT))));
    }
  }

  /** A whole language, with as many dialects as the manual promises engines for. */
  public static class Choir implements LanguageProvider {
    @Override
    public String name() {
      return "choir";
    }

    @Override
    public FrontEnd frontEnd() {
      return new Shouting();
    }

    @Override
    public List<String> dialects() {
      return IntStream.rangeClosed(1, 9).mapToObj(voice -> "choir-" + voice).toList();
    }

    @Override
    public SemanticsModule library() {
      return new Shout();
    }
  }

  @AfterEach
  void restoreTheContext() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  private void write(String path, String text) throws IOException {
    Path file = folder.resolve("META-INF").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void describe(String dialect, String grammar) throws IOException {
    write(
        "patois/" + dialect + ".json",
        "{\"format\": 1, \"grammar\": \"%s\", \"modules\": [], \"extensions\": [\".%s\"]}"
            .formatted(grammar, dialect));
  }

  private ClassLoader plugins() throws IOException {
    write("services/" + FrontEnd.class.getName(), Shouting.class.getName());
    write("services/" + SemanticsModule.class.getName(), Shout.class.getName());
    write("services/" + LanguageProvider.class.getName(), Choir.class.getName());
    describe("shout", "shout");
    for (String dialect : new Choir().dialects()) {
      describe(dialect, "choir");
    }
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual);
  }

  @Test
  void theContextLoaderOffersGrammarsModulesAndLanguages() throws IOException {
    Thread.currentThread().setContextClassLoader(plugins());
    assertEquals("HI", Patois.dialect("shout").compile("hi").run(Run.quiet()).value());
    assertEquals("LA", Patois.dialect("choir-2").compile("la").run(Run.quiet()).value());
    assertEquals(
        "A",
        Patois.dialect("blizzard").with("shout").compile("upper(\"a\")").run(Run.quiet()).value());
    restoreTheContext();
    assertFalse(Patois.dialectNames().contains("shout"));
  }

  @Test
  void eachDialectOfEachPluginIsOneEngine() throws IOException, ScriptException {
    ClassLoader loader = plugins();
    Thread.currentThread().setContextClassLoader(loader);
    List<String> dialects = Patois.dialectNames().stream().sorted().toList();
    ScriptEngineManager manager = new ScriptEngineManager(loader);
    restoreTheContext();
    assertEquals(
        dialects,
        manager.getEngineFactories().stream()
            .map(ScriptEngineFactory::getLanguageName)
            .sorted()
            .toList());
    assertEquals("HI", manager.getEngineByName("shout").eval("hi"));
    assertEquals("LA", manager.getEngineByExtension("choir-9").eval("la"));
  }

  @Test
  void aHostThatGoesThroughTheServicesItselfMeetsOnlyRealEngines() {
    for (ScriptEngineFactory factory : ServiceLoader.load(ScriptEngineFactory.class)) {
      assertTrue(
          Patois.dialectNames().contains(factory.getScriptEngine().getFactory().getLanguageName()));
    }
  }

  @Test
  void anyOtherLoaderCanBeRegistered() throws IOException, ScriptException {
    ScriptEngineManager manager = new ScriptEngineManager();
    assertNull(manager.getEngineByName("shout"));
    EngineFactory.register(manager, plugins());
    assertEquals("HI", manager.getEngineByName("shout").eval("hi"));
  }

  @Test
  void aBrokenPluginCostsNoOtherEngine() throws IOException, ScriptException {
    ClassLoader loader = plugins();
    write("services/" + FrontEnd.class.getName(), "no.such.Grammar");
    Thread.currentThread().setContextClassLoader(loader);
    assertEquals(2.0, new ScriptEngineManager().getEngineByName("betty").eval("1 + 1"));
    assertTrue(
        assertThrows(PatoisException.class, Patois::dialectNames)
            .getMessage()
            .contains("no.such.Grammar"));
  }

  @Test
  void aLoaderThatTheHostDropsCanGo() throws IOException, ScriptException {
    Thread.currentThread().setContextClassLoader(plugins());
    var loader = new WeakReference<>(Thread.currentThread().getContextClassLoader());
    assertEquals("HI", new ScriptEngineManager().getEngineByName("shout").eval("hi"));
    restoreTheContext();
    System.gc();
    assertNull(loader.get());
  }
}
