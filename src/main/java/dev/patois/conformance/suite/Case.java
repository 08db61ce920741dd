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

  /** This case with a program in place of its source. */
  public Case asProgram(String program) {
    return new Case(
        name, dialect, program, true, variables, stdin, arguments, maxSteps, Outcome.NOTHING);
  }
}
