package dev.patois.scripting;

import dev.patois.engine.Descriptor;
import dev.patois.jvm.Jvm;
import dev.patois.language.Phrases;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Describes one dialect to {@code javax.script}, which wants a class for each. */
public abstract class EngineFactory implements ScriptEngineFactory {
  private final String dialect;

  private EngineFactory(String dialect) {
    this.dialect = dialect;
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

  private Descriptor descriptor() {
    return Jvm.catalog().descriptor(dialect);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this, Jvm.catalog().language(dialect));
  }

  /** The manager keeps just one factory of each engine name. */
  @Override
  public String getEngineName() {
    return "Patois " + dialect;
  }

  @Override
  public String getEngineVersion() {
    return Objects.requireNonNullElse(
        EngineFactory.class.getPackage().getImplementationVersion(), "development");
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
    boolean isVariant = !descriptor().grammar().equals(dialect);
    return isVariant
        ? List.of()
        : descriptor().extensions().stream().map(extension -> extension.substring(1)).toList();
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
    return phrases().print(phrases().string(text));
  }

  @Override
  public String getProgram(String... statements) {
    return phrases().program(List.of(statements));
  }

  private Phrases phrases() {
    return Jvm.catalog().language(dialect).provider().phrases();
  }
}
