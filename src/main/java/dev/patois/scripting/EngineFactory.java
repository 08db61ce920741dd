package dev.patois.scripting;

import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    return Catalog.bundled().descriptor(dialect);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this, Catalog.bundled().language(dialect));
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

  /** Only Piklib has methods. The others get a call of a function, with the object first. */
  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    List<String> all = new ArrayList<>(List.of(object));
    all.addAll(List.of(arguments));
    return switch (descriptor().grammar()) {
      case "piklib" -> object + "^" + method + "(" + String.join(",", arguments) + ")";
      case "rockstar" -> method + " taking " + String.join(", ", all);
      default -> method + "(" + String.join(", ", all) + ")";
    };
  }

  /** Blizzard and Piklib have no way to write a quote in a string, so there it is refused. */
  @Override
  public String getOutputStatement(String text) {
    String grammar = descriptor().grammar();
    if (grammar.equals("rockstar")) {
      return "Say \"" + text.replace("\"", "\"\"") + "\"";
    } else if (grammar.equals("betty")) {
      return "println(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
    } else if (text.contains("\"")) {
      throw new IllegalArgumentException("a string in " + grammar + " cannot hold a quote");
    }
    return grammar.equals("piklib")
        ? "OUTPUT^PRINT([\"" + text + "\"])"
        : "WRITELN(\"" + text + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    String end = descriptor().grammar().equals("rockstar") ? "\n" : ";\n";
    return Stream.of(statements).map(statement -> statement + end).collect(Collectors.joining());
  }
}
