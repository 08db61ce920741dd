package dev.patois;

import dev.patois.engine.Answer;
import dev.patois.engine.Executable;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.meter.Limits;
import java.io.BufferedReader;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run is given: variables, streams, limits and a host. It is immutable, and each method
 * answers a changed copy. Unless it is told otherwise, a script has no input and its output is
 * discarded.
 */
public final class Run {
  /** Java code that a script can call. Whatever it throws becomes a runtime error. */
  @FunctionalInterface
  public interface Function {
    /** Takes and answers values of the types that {@link Result#value} lists. */
    @Nullable Object call(List<@Nullable Object> arguments) throws Exception;
  }

  /** Receives the calls on objects that Piklib leaves to a game engine, such as animations. */
  @FunctionalInterface
  public interface Host {
    /** The names are in capitals, and the values as for a {@link Function}. */
    @Nullable Object call(String object, String method, List<@Nullable Object> arguments)
        throws Exception;
  }

  private static final Run QUIET = new Run(Environment.EMPTY);

  private final Environment environment;

  private Run(Environment environment) {
    this.environment = environment;
  }

  /** A run that is given nothing. */
  public static Run quiet() {
    return QUIET;
  }

  /** A run with one variable. {@link #and} adds more. */
  public static Run with(String name, @Nullable Object value) {
    return QUIET.and(name, value);
  }

  /** A run with these variables. */
  public static Run with(Map<String, ? extends @Nullable Object> variables) {
    return new Run(
        Environment.EMPTY.withVariables(new LinkedHashMap<String, @Nullable Object>(variables)));
  }

  /** Adds a variable: a number, text, character, boolean, collection, array, map or null. */
  public Run and(String name, @Nullable Object value) {
    Map<String, @Nullable Object> variables = new LinkedHashMap<>(environment.variables());
    variables.put(name, value);
    return new Run(environment.withVariables(variables));
  }

  /** Adds a function that the script calls as it would one of its own. */
  public Run function(String name, Function function) {
    return and(name, (HostFunction) function::call);
  }

  /** Sets the host of a Piklib script. Without one, its calls are written to the output. */
  public Run host(Host host) {
    return new Run(environment.withHost(host::call));
  }

  /** Sets the program's arguments. */
  public Run arguments(String... arguments) {
    return new Run(environment.withArguments(List.of(arguments)));
  }

  /** Sets where the script reads its lines from. */
  public Run input(Reader input) {
    return new Run(
        environment.withInput(
            input instanceof BufferedReader lines ? lines : new BufferedReader(input)));
  }

  /** Sets where the script prints. It is flushed when the run ends, and never closed. */
  public Run output(Writer output) {
    return new Run(environment.withOutput(output));
  }

  /** Sets where Rockstar's {@code debug} writes. */
  public Run diagnostics(Writer diagnostics) {
    return new Run(environment.withDiagnostics(diagnostics));
  }

  /** Stops the script after so many passes of loops and calls. */
  public Run maxSteps(long steps) {
    positive(Long.signum(steps));
    return limits(environment.limits().withMaxSteps(steps));
  }

  /** Stops the script after so long. */
  public Run timeout(Duration time) {
    positive(time.compareTo(Duration.ZERO));
    return limits(environment.limits().withTimeout(time));
  }

  /**
   * Stops the script once it holds about so many bytes. Garbage and the host's data do not count.
   */
  public Run maxMemory(long bytes) {
    positive(Long.signum(bytes));
    return limits(environment.limits().withMaxMemory(bytes));
  }

  /** Sets how many calls may be in progress at once. */
  public Run maxDepth(int calls) {
    return limits(environment.limits().withMaxDepth(positive(calls)));
  }

  /** Sets how many characters a string, or items a list, may hold. */
  public Run maxValueSize(int size) {
    return limits(environment.limits().withMaxValueSize(positive(size)));
  }

  private Run limits(Limits limits) {
    return new Run(environment.withLimits(limits));
  }

  static int positive(int limit) {
    if (limit <= 0) {
      throw new IllegalArgumentException("a limit must be above zero");
    }
    return limit;
  }

  Environment environment() {
    return environment;
  }

  Answer execute(Executable executable, Limits ofSources) {
    Limits limits =
        environment
            .limits()
            .withMaxSourceSize(ofSources.maxSourceSize())
            .withMaxNesting(ofSources.maxNesting());
    try {
      return executable.run(environment.withLimits(limits));
    } finally {
      environment.flush();
    }
  }
}
