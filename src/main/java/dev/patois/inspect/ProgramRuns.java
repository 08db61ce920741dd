package dev.patois.inspect;

import dev.patois.engine.Catalog;
import dev.patois.engine.Executable;
import dev.patois.engine.Language;
import dev.patois.engine.OtherVersions;
import dev.patois.engine.Syntax.Reading;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One program, run under every dialect that can parse it, each as {@code run} would run it. */
public final class ProgramRuns {
  /** Dialects that printed the same, and that all finished, or failed alike on the same line. */
  record Group(List<String> dialects, Attempt attempt) {
    String names() {
      return String.join(", ", dialects);
    }

    String printed() {
      return Objects.requireNonNullElse(attempt.outcome().stdout(), "");
    }
  }

  private final Map<String, Attempt> attempts = new LinkedHashMap<>();
  private final Map<List<?>, Group> groups = new LinkedHashMap<>();
  private final Map<String, Diagnostic> refusals = new LinkedHashMap<>();

  private ProgramRuns() {}

  /**
   * @param own the program's own dialect, which is added if the catalog does not have it
   * @throws Failure with the errors of that dialect, if none can parse the program
   */
  public static ProgramRuns of(Language own, Source program, Environment environment) {
    Catalog catalog = own.catalog();
    Map<String, Language> languages = Comparison.ownRow(own);
    catalog.names().forEach(name -> languages.put(name, catalog.language(name)));
    List<String> family = new ArrayList<>(List.of(own.descriptor().grammar()));
    OtherVersions.of(own).forEach(other -> family.add(other.descriptor().grammar()));
    ReplayedInput input =
        new ReplayedInput(Objects.requireNonNullElseGet(environment.input(), Reader::nullReader));

    ProgramRuns runs = new ProgramRuns();

    languages.forEach(
        (name, language) -> {
          String grammar = language.descriptor().grammar();
          try {
            Reading reading = language.syntax().program(program, environment.limits());
            // Advice on a syntax error takes time, and most of these are of no interest.
            if (!reading.parse().errors().isEmpty()) {
              throw new Failure(reading.parse().errors());
            }
            runs.run(
                name,
                language.compile(reading.program()),
                environment.withInput(input.fromTheStart()));
          } catch (Failure refused) {
            if (family.contains(grammar)) {
              runs.refusals.put(name, refused.first());
            }
          }
        });
    if (runs.attempts.isEmpty()) {
      own.compileProgram(program, environment.limits());
    }
    return runs;
  }

  private void run(String dialect, Executable program, Environment environment) {
    Attempt attempt = Attempt.ofProgram(program, environment);
    attempts.put(dialect, attempt);
    Outcome outcome = attempt.outcome();
    groups
        .computeIfAbsent(
            Arrays.asList(outcome.stdout(), outcome.error(), outcome.line()),
            key -> new Group(new ArrayList<>(), attempt))
        .dialects
        .add(dialect);
  }

  Map<String, Attempt> attempts() {
    return attempts;
  }

  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  /** The first error under each dialect of the program's own language that cannot parse it. */
  Map<String, Diagnostic> refusals() {
    return refusals;
  }
}
