package dev.patois.conformance;

import dev.patois.conformance.suite.JsonText;
import dev.patois.json.Json;
import dev.patois.outcome.Outcome;
import dev.patois.source.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The cases that an implementation is known to fail, by suite. */
public final class KnownFailures {
  private final Map<String, Set<String>> namesBySuite = new TreeMap<>();
  private final UnaryOperator<String> keyOfSuite;

  /** An empty list, in which {@code keyOfSuite} gives the key for a suite's path. */
  public KnownFailures(UnaryOperator<String> keyOfSuite) {
    this.keyOfSuite = keyOfSuite;
  }

  /** Adds the cases that a file lists. */
  public void read(Source source) {
    Json.parse(source)
        .members()
        .forEach((suite, names) -> namesBySuite.put(suite, new TreeSet<>(names.strings())));
  }

  /** Lists a case if it failed, and unlists it if it passed. A skipped one tells nothing. */
  public void learn(Verdict result) {
    if (result.status() == Status.FAILED) {
      namesIn(result.suite()).add(result.testCase().name());
    } else if (result.status() == Status.PASSED) {
      namesIn(result.suite()).remove(result.testCase().name());
    }
  }

  /** Excuses a listed failure, and fails a listed pass, so that the list cannot go stale. */
  public Verdict judge(Verdict result) {
    if (!namesIn(result.suite()).contains(result.testCase().name())) {
      return result;
    }
    return switch (result.status()) {
      case SKIPPED -> result;
      case FAILED -> result.overruled(Status.SKIPPED, Outcome.breakdown("known failure"));
      case PASSED ->
          result.overruled(
              Status.FAILED,
              result.actual().withMessage("this case passes now: take it off the known failures"));
    };
  }

  /** Writes the list sorted and one name a line, so that a change makes a small diff. */
  public void write(Writer out) throws IOException {
    namesBySuite.values().removeIf(Set::isEmpty);
    out.write(JsonText.file(namesBySuite));
  }

  private Set<String> namesIn(String suite) {
    return namesBySuite.computeIfAbsent(keyOfSuite.apply(suite), key -> new TreeSet<>());
  }
}
