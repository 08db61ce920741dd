package dev.patois.conformance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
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
      case FAILED ->
          new Verdict(
              result.suite(),
              result.testCase(),
              Status.SKIPPED,
              Outcome.breakdown("known failure"));
      case PASSED ->
          new Verdict(
              result.suite(),
              result.testCase(),
              Status.FAILED,
              result.actual().withMessage("this case passes now: take it off the known failures"));
    };
  }

  /** Writes the list sorted and one name a line, so that a change makes a small diff. */
  public void write(Writer out) throws IOException {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      for (Map.Entry<String, Set<String>> suite : namesBySuite.entrySet()) {
        String[] names = suite.getValue().toArray(String[]::new);
        if (names.length > 0) {
          json.writeFieldName(suite.getKey());
          json.writeArray(names, 0, names.length);
        }
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private Set<String> namesIn(String suite) {
    return namesBySuite.computeIfAbsent(keyOfSuite.apply(suite), key -> new TreeSet<>());
  }
}
