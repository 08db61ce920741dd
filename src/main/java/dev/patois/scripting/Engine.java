package dev.patois.scripting;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.engine.Answer;
import dev.patois.engine.Executable;
import dev.patois.engine.Language;
import dev.patois.engine.ScriptNames;
import dev.patois.engine.Session;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.host.Importer;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.FunctionValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Bindings are a script's global variables, and what it stores in those goes back into them. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  /** A script that is ready to run. */
  private record Unit(Executable executable, ScriptNames names) {}

  private static final String UNNAMED = "<script>";

  private final ScriptEngineFactory factory;

  /** All of an engine's scripts share one, so that a function of one can be called by the next. */
  private final Session session;

  private final NamePolicy names;

  /** The names that the functions of earlier scripts may use. */
  private final ScriptNames functions;

  private final Map<String, @Nullable Object> coined = new HashMap<>();

  /** The run that a call from Java takes place in. */
  private final Unit nothing;

  /** The lines of the reader that was last used. Reading ahead must not lose any between runs. */
  private Map.@Nullable Entry<Reader, BufferedReader> input;

  Engine(ScriptEngineFactory factory, Language language) {
    this.factory = factory;
    this.session = new Session(language);
    this.names = language.descriptor().names();
    this.functions = new ScriptNames(names);
    Node empty = Node.Block.of(Source.of(UNNAMED, "").span(0, 0));
    this.nothing = new Unit(session.compile(new Program(empty, Program.Result.NOTHING)), functions);
    context.setBindings(new FoldingBindings(names), ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new FoldingBindings(names);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scope) throws ScriptException {
    return run(compile(script, scope), scope);
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext scope) throws ScriptException {
    return eval(text(script, scope), scope);
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(text(script, getContext()));
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Unit unit = compile(script, getContext());
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext scope) throws ScriptException {
        return run(unit, scope);
      }

      @Override
      public ScriptEngine getEngine() {
        return Engine.this;
      }
    };
  }

  @Override
  public synchronized @Nullable Object invokeFunction(
      String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return call(name, null, arguments);
  }

  /**
   * No dialect has methods. A map may hold the function; otherwise the object is its first
   * argument.
   */
  @Override
  public synchronized @Nullable Object invokeMethod(
      @Nullable Object object, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return call(name, requireObject(object), arguments);
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return Implementer.of(type, name -> exists(name, null), this::invokeFunction);
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object object, Class<T> type) {
    requireObject(object);
    return Implementer.of(
        type,
        name -> exists(name, object),
        (name, arguments) -> invokeMethod(object, name, arguments));
  }

  private static Object requireObject(@Nullable Object object) {
    if (object == null
        || !(Importer.isContainer(object)
            || object instanceof Number
            || object instanceof String
            || object instanceof Boolean
            || object instanceof Character)) {
      throw new IllegalArgumentException("expected a value of a script, but was given " + object);
    }
    return object;
  }

  private synchronized boolean exists(String name, @Nullable Object object) {
    return isFunction(member(object, name))
        || isFunction(handover(nothing, getContext()).valueOf(name));
  }

  private static @Nullable Object member(@Nullable Object object, String name) {
    return object instanceof Map<?, ?> members ? Handover.forScript(members.get(name)) : null;
  }

  private static boolean isFunction(@Nullable Object value) {
    return value instanceof FunctionValue || value instanceof HostFunction;
  }

  private @Nullable Object call(
      String name, @Nullable Object object, @Nullable Object @Nullable [] given)
      throws ScriptException, NoSuchMethodException {
    Handover handover = handover(nothing, getContext());
    boolean isMember = isFunction(member(object, Objects.requireNonNull(name)));
    Object function = isMember ? member(object, name) : handover.valueOf(name);
    if (!isFunction(function)) {
      throw new NoSuchMethodException("there is no function " + Wording.quote(name));
    }
    List<@Nullable Object> arguments = new ArrayList<>();
    if (object != null && !isMember) {
      arguments.add(object);
    }
    for (int i = 0; given != null && i < given.length; i++) {
      arguments.add(Handover.forScript(given[i]));
    }
    return run(nothing, getContext(), handover, start -> start.call(name, function, arguments));
  }

  private synchronized Unit compile(String script, ScriptContext scope) throws ScriptException {
    String name = String.valueOf(Objects.requireNonNullElse(scope.getAttribute(FILENAME), UNNAMED));
    Limits limits = new Settings(getContext(), scope).limits();
    try {
      Executable executable =
          session.compile(session.read(Source.of(name, script), limits).whole());
      ScriptNames mentions = ScriptNames.of(executable);
      functions.addFunctionsOf(mentions);
      return new Unit(executable, mentions);
    } catch (Failure failure) {
      throw translate(failure);
    }
  }

  private Handover handover(Unit unit, ScriptContext scope) {
    boolean makesCalls = unit == nothing || unit.names.makesCalls();
    boolean makesNames = names.unknown() == NamePolicy.Unknown.LIBRARY;
    return new Handover(
        scope,
        names,
        coined,
        name -> unit.names.has(name) || (makesCalls && (makesNames || functions.has(name))));
  }

  private synchronized @Nullable Object run(Unit unit, ScriptContext scope) throws ScriptException {
    return run(unit, scope, handover(unit, scope), UnaryOperator.identity());
  }

  private @Nullable Object run(
      Unit unit, ScriptContext scope, Handover handover, UnaryOperator<Answer> sequel)
      throws ScriptException {
    Settings settings = new Settings(getContext(), scope);
    Environment environment =
        new Environment(
            handover.variables(),
            Settings.arguments(scope),
            lines(scope.getReader()),
            scope.getWriter(),
            scope.getErrorWriter(),
            settings.host(),
            settings.limits());
    try {
      Answer answer;
      try {
        answer = sequel.apply(unit.executable.run(environment));
      } finally {
        environment.flush();
      }
      handover.storeBack(answer, unit.names, functions);
      return answer.plain();
    } catch (Failure failure) {
      throw translate(failure);
    } catch (InputException refused) {
      throw new ScriptException(refused.getMessage());
    } catch (UncheckedIOException broken) {
      throw new ScriptException(broken.getCause());
    }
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
  private String text(Reader reader, ScriptContext scope) throws ScriptException {
    long most = new Settings(getContext(), scope).limits().maxSourceSize();
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    try {
      for (int count = 0; count >= 0 && text.length() <= most + 1; count = reader.read(buffer)) {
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
    ScriptException translated =
        new ScriptException(
            first.kind().label() + " error: " + first.message(),
            place.source().name(),
            place.line(),
            place.column());
    translated.initCause(failure.getCause());
    return translated;
  }
}
