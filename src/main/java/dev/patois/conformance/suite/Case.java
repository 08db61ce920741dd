package dev.patois.conformance.suite;

import dev.patois.outcome.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One script, what it is given, and what it must do.
 *
 * @param isProgram whether {@code source} is taken as by {@code run}, and not as by {@code eval}
 */
public record Case(
    String name,
    String dialect,
    String source,
    boolean isProgram,
    Map<String, @Nullable Object> variables,
    String stdin,
    List<String> arguments,
    @Nullable Long maxSteps,
    Outcome expected) {

  /** A program that stands for this case, and sets its variables itself. */
  public Case asProgram(String program, Outcome expectation) {
    return new Case(
        name, dialect, program, true, Map.of(), stdin, arguments, maxSteps, expectation);
  }
}
