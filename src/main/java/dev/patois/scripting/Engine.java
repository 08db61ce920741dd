package dev.patois.scripting;

import dev.patois.Run;
import dev.patois.engine.Answer;
import dev.patois.engine.Executable;
import dev.patois.engine.Language;
import dev.patois.engine.Session;
import dev.patois.runtime.NamePolicy;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Bindings are a script's global variables, and what it stores in those goes back into them. */
final class Engine extends AbstractScriptEngine implements Compilable {
  private final ScriptEngineFactory factory;

  /** All of an engine's scripts share one, so that a function of one can be called by the next. */
  private final Session session;

  /** The lines of the reader that was last used. Reading ahead must not lose any between runs. */
  private Map.@Nullable Entry<Reader, BufferedReader> input;

  Engine(ScriptEngineFactory factory, Language language) {
    this.factory = factory;
    this.session = new Session(language);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scope) throws ScriptException {
    return run(compile(script, scope), scope);
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext scope) throws ScriptException {
    return eval(text(script), scope);
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(text(script));
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Executable executable = compile(script, getContext());
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext scope) throws ScriptException {
        return run(executable, scope);
      }

      @Override
      public ScriptEngine getEngine() {
        return Engine.this;
      }
    };
  }

  private synchronized Executable compile(String script, ScriptContext scope)
      throws ScriptException {
    String name =
        String.valueOf(Objects.requireNonNullElse(scope.getAttribute(FILENAME), "<script>"));
    try {
      return session.compile(session.read(Source.of(name, script), Limits.DEFAULT).whole());
    } catch (Failure failure) {
      throw translate(failure);
    }
  }

  private synchronized @Nullable Object run(Executable executable, ScriptContext scope)
      throws ScriptException {
    Map<String, @Nullable Object> given = variables(scope);
    Environment environment =
        new Environment(
            given,
            List.of(),
            lines(scope.getReader()),
            scope.getWriter(),
            scope.getErrorWriter(),
            null,
            Limits.DEFAULT);
    try {
      Answer answer;
      try {
        answer = executable.run(environment);
      } finally {
        environment.flush();
      }
      storeBack(
          answer.changedVariables(new HashMap<>()),
          given.keySet(),
          scope.getBindings(ScriptContext.ENGINE_SCOPE));
      return answer.plain();
    } catch (Failure failure) {
      throw translate(failure);
    } catch (UncheckedIOException broken) {
      throw new ScriptException(broken.getCause());
    }
  }

  /** A host's bindings may hold objects for other engines, which no script of ours could use. */
  private static Map<String, @Nullable Object> variables(ScriptContext scope) {
    Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    for (int level : new int[] {ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE}) {
      Bindings bindings = scope.getBindings(level);
      for (Map.Entry<String, Object> binding :
          bindings == null ? Map.<String, Object>of().entrySet() : bindings.entrySet()) {
        Object value = binding.getValue();
        if (value instanceof Run.Function function) {
          variables.put(binding.getKey(), (HostFunction) function::call);
        } else if (!binding.getKey().startsWith("javax.script.")) {
          variables.put(binding.getKey(), value);
        }
      }
    }
    return variables;
  }

  /** A variable goes back under the spelling that the host gave it. */
  private void storeBack(
      Map<String, @Nullable Object> changed, Set<String> given, Bindings bindings) {
    NamePolicy names = session.language().descriptor().names();
    Map<String, String> spellings = new HashMap<>();
    given.forEach(name -> spellings.put(names.fold(name), name));
    changed.forEach(
        (name, value) -> bindings.put(spellings.getOrDefault(names.fold(name), name), value));
  }

  private @Nullable BufferedReader lines(@Nullable Reader reader) {
    if (reader == null) {
      return null;
    }
    if (input == null || input.getKey() != reader) {
      input = Map.entry(reader, new BufferedReader(reader));
    }
    return input.getValue();
  }

  /** Stops once the text is over the size limit, which compiling it then reports. */
  private static String text(Reader reader) throws ScriptException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    try {
      for (int count = 0;
          count >= 0 && text.length() <= Limits.DEFAULT.maxSourceSize() + 1;
          count = reader.read(buffer)) {
        text.append(buffer, 0, count);
      }
      return text.toString();
    } catch (IOException unreadable) {
      throw new ScriptException(unreadable);
    }
  }

  private static ScriptException translate(Failure failure) {
    Diagnostic first = failure.first();
    Span place = first.span();
    return new ScriptException(
        first.kind().label() + " error: " + first.message(),
        place.source().name(),
        place.line(),
        place.column());
  }
}
