package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.patois.engine.Answer;
import dev.patois.engine.Executable;
import dev.patois.outcome.Capture;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import java.util.List;
import java.util.function.Function;

/**
 * What one run came to, with what it printed.
 *
 * @param errors the errors with their places, if it failed in the script
 */
public record Attempt(Outcome outcome, List<Diagnostic> errors) {
  static Attempt of(Function<Environment, Answer> run, Environment environment) {
    return capturing(given -> Outcome.shown(run.apply(given)), environment);
  }

  /** A whole program's result is no part of its outcome, as {@code run} does not print it. */
  static Attempt ofProgram(Executable program, Environment environment) {
    return capturing(
        given -> {
          program.run(given);
          return Outcome.NOTHING;
        },
        environment);
  }

  private static Attempt capturing(Function<Environment, Outcome> run, Environment environment) {
    Capture output = new Capture();
    List<Diagnostic> errors = List.of();
    Outcome outcome;
    try {
      outcome = output.during(() -> run.apply(environment.withOutput(output)));
    } catch (Failure failure) {
      errors = failure.diagnostics();
      outcome = Outcome.failure(failure.first());
    }
    String printed = output.text();
    return new Attempt(printed.isEmpty() ? outcome : outcome.withStdout(printed), errors);
  }

  public boolean failed() {
    return outcome.error() != null;
  }

  /** Adds the outcome to a JSON object, in the form that suites use. */
  void addTo(ObjectNode json) {
    json.putRawValue("outcome", new RawValue(outcome.toJson()));
  }
}
