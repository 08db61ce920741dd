package dev.patois.runtime.host;

import dev.patois.runtime.meter.Limits;
import java.io.BufferedReader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run is given. A stream that is null is empty, or discards what is written.
 *
 * @param variables Java values, which become global variables
 */
public record Environment(
    Map<String, ? extends @Nullable Object> variables,
    List<String> arguments,
    @Nullable BufferedReader input,
    @Nullable Writer output,
    @Nullable Writer diagnostics,
    @Nullable Host host,
    Limits limits) {

  public static final Environment EMPTY =
      new Environment(Map.of(), List.of(), null, null, null, null, Limits.DEFAULT);

  public Environment withVariables(Map<String, ? extends @Nullable Object> values) {
    return new Environment(values, arguments, input, output, diagnostics, host, limits);
  }

  public Environment withArguments(List<String> texts) {
    return new Environment(variables, List.copyOf(texts), input, output, diagnostics, host, limits);
  }

  public Environment withInput(BufferedReader reader) {
    return new Environment(variables, arguments, reader, output, diagnostics, host, limits);
  }

  public Environment withOutput(Writer writer) {
    return new Environment(variables, arguments, input, writer, diagnostics, host, limits);
  }

  public Environment withDiagnostics(Writer writer) {
    return new Environment(variables, arguments, input, output, writer, host, limits);
  }

  public Environment withHost(Host callback) {
    return new Environment(variables, arguments, input, output, diagnostics, callback, limits);
  }

  public Environment withLimits(Limits caps) {
    return new Environment(variables, arguments, input, output, diagnostics, host, caps);
  }

  /** Sends on what the output has buffered. */
  public void flush() {
    Streams.flush(output);
  }
}
