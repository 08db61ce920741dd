package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.engine.Language;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The steps that the evaluator took in one run, up to its result or its error. */
public final class Explanation {
  private final String dialect;
  private final List<Step> steps;
  private final Attempt attempt;

  private Explanation(String dialect, List<Step> steps, Attempt attempt) {
    this.dialect = dialect;
    this.steps = steps;
    this.attempt = attempt;
  }

  /** Runs an expression, or statements. What they print is kept in the {@link #attempt}. */
  public static Explanation of(Language language, Source source, Environment environment) {
    Recorder recorder = new Recorder();
    Language watched = language.observedBy(recorder);
    Attempt attempt =
        Attempt.of(given -> watched.compileFormula(source, given.limits()).run(given), environment);
    return new Explanation(language.name(), recorder.steps(), attempt);
  }

  public Attempt attempt() {
    return attempt;
  }

  /** What the script printed, and then the tree of steps. */
  public String text(Palette palette) {
    String printed = Objects.requireNonNullElse(attempt.outcome().stdout(), "");
    String lineEnd = printed.isEmpty() || printed.endsWith("\n") ? "" : "\n";
    return printed + lineEnd + StepTree.text(steps, palette);
  }

  public String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("dialect", dialect);
    attempt.addTo(json);
    addSteps(json, steps);
    return json.toString();
  }

  private static void addSteps(ObjectNode parent, List<Step> steps) {
    ArrayNode array = parent.putArray("steps");
    steps.forEach(step -> write(step, array.addObject()));
  }

  private static void write(Step step, ObjectNode json) {
    json.put("kind", step.kind.name().toLowerCase(Locale.ROOT));
    switch (step.kind) {
      case OMITTED -> json.put("count", step.count);
      case OPERATOR -> json.put("operator", step.label).put("module", step.module);
      case CAST -> json.put("module", step.module);
      case BUILTIN -> json.put("source", step.label).put("name", step.builtin);
      default -> json.put("source", step.label);
    }
    step.operands.forEach(
        operand -> write(operand, json.withArrayProperty("operands").addObject()));
    if (step.result != null) {
      write(step.result, json.putObject("result"));
    }
    if (step.declined || step.failed) {
      json.put(step.failed ? "failed" : "declined", true);
    }
    if (step.message != null) {
      json.put("message", step.message);
    }
    addSteps(json, step.steps);
  }

  private static void write(Snapshot value, ObjectNode json) {
    json.put("type", value.type()).put("text", value.text());
  }
}
