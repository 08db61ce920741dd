package dev.patois.scripting;

import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Plugins;
import dev.patois.language.Phrases;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.jspecify.annotations.Nullable;

/**
 * Describes one dialect to {@code javax.script}. A host that wants some other language lists these
 * too, so nothing is parsed or built until an engine is asked for.
 */
public abstract class EngineFactory implements ScriptEngineFactory {
  /** The dialects that have a class of their own below. A {@link SpareFactory} takes any other. */
  static final List<String> NAMED =
      List.of(
          "rockstar",
          "rockstar-starship",
          "betty",
          "betty-reference",
          "piklib",
          "piklib-bloomoo",
          "piklib-rex",
          "blizzard");

  private final String dialect;
  private final ClassLoader loader;

  EngineFactory(String dialect, ClassLoader loader) {
    this.dialect = dialect;
    this.loader = loader;
  }

  private EngineFactory(String dialect) {
    this(dialect, Plugins.contextLoader());
  }

  /**
   * Gives a manager an engine for each dialect of the plug-ins that a class loader sees. A manager
   * finds by itself only those of Patois's own loader and of the thread's context loader.
   */
  public static void register(ScriptEngineManager manager, ClassLoader loader) {
    for (String dialect : Jvm.catalog(loader).names()) {
      ScriptEngineFactory factory = new EngineFactory(dialect, loader) {};
      factory.getNames().forEach(name -> manager.registerEngineName(name, factory));
      factory.getExtensions().forEach(end -> manager.registerEngineExtension(end, factory));
      factory.getMimeTypes().forEach(type -> manager.registerEngineMimeType(type, factory));
    }
  }

  public static final class Rockstar extends EngineFactory {
    public Rockstar() {
      super("rockstar");
    }
  }

  public static final class RockstarStarship extends EngineFactory {
    public RockstarStarship() {
      super("rockstar-starship");
    }
  }

  public static final class Betty extends EngineFactory {
    public Betty() {
      super("betty");
    }
  }

  public static final class BettyReference extends EngineFactory {
    public BettyReference() {
      super("betty-reference");
    }
  }

  public static final class Piklib extends EngineFactory {
    public Piklib() {
      super("piklib");
    }
  }

  public static final class PiklibBloomoo extends EngineFactory {
    public PiklibBloomoo() {
      super("piklib-bloomoo");
    }
  }

  public static final class PiklibRex extends EngineFactory {
    public PiklibRex() {
      super("piklib-rex");
    }
  }

  public static final class Blizzard extends EngineFactory {
    public Blizzard() {
      super("blizzard");
    }
  }

  private Language language() {
    return Jvm.sharedCatalog(loader).language(dialect);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this, language());
  }

  /** The manager keeps just one factory of each engine name. */
  @Override
  public String getEngineName() {
    return "Patois " + dialect;
  }

  @Override
  public String getEngineVersion() {
    ModuleDescriptor module = EngineFactory.class.getModule().getDescriptor();
    String inManifest = EngineFactory.class.getPackage().getImplementationVersion();
    String fallback = Objects.requireNonNullElse(inManifest, "development");
    return module == null ? fallback : module.rawVersion().orElse(fallback);
  }

  @Override
  public String getLanguageName() {
    return dialect;
  }

  @Override
  public String getLanguageVersion() {
    return getEngineVersion();
  }

  @Override
  public List<String> getNames() {
    return List.of(dialect, "patois-" + dialect);
  }

  /** A variant claims none, so that an extension finds the same dialect as on the command line. */
  @Override
  public List<String> getExtensions() {
    return Roster.extensions(dialect, loader);
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-" + dialect);
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME, ScriptEngine.LANGUAGE -> dialect;
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return phrases().call(object, method, List.of(arguments));
  }

  @Override
  public String getOutputStatement(String text) {
    return getProgram(phrases().print(phrases().string(text))).stripTrailing();
  }

  @Override
  public String getProgram(String... statements) {
    return phrases().program(List.of(statements));
  }

  private Phrases phrases() {
    return language().provider().phrases();
  }
}
