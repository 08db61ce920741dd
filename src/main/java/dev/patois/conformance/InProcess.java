package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.engine.Answer;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.outcome.Capture;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.StringReader;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Patois itself as the implementation under test, run on the calling thread. */
public final class InProcess implements Implementation {
  /** The limits of a case, unless the runner is told otherwise. */
  public static final Limits DEFAULT_LIMITS = Limits.DEFAULT.withTimeout(Duration.ofSeconds(30));

  private final Function<String, Language> loader;
  private final Limits limits;
  private final Map<String, Language> languages = new ConcurrentHashMap<>();

  public InProcess(Catalog catalog, Limits limits) {
    this(catalog::language, limits);
  }

  /** Runs each case in the language that {@code loader} gives for the case's dialect. */
  public InProcess(Function<String, Language> loader, Limits limits) {
    this.loader = loader;
    this.limits = limits;
  }

  @Override
  public Reply reply(Case testCase) {
    long start = System.nanoTime();
    Outcome outcome = run(testCase);
    Duration timeout = limits.timeout();
    boolean isLate = timeout != null && System.nanoTime() - start >= timeout.toNanos();
    return isLate && outcome.error() == Kind.LIMIT ? Reply.timedOut(outcome) : Reply.of(outcome);
  }

  public Outcome run(Case testCase) {
    Capture output = new Capture();
    return output.during(() -> attempt(testCase, output)).withStdout(output.text());
  }

  private Outcome attempt(Case testCase, Capture output) {
    Long maxSteps = testCase.maxSteps();
    Limits caseLimits = maxSteps == null ? limits : limits.withMaxSteps(maxSteps);
    Source source = Source.of(testCase.name(), testCase.source());
    try {
      Language language = languages.computeIfAbsent(testCase.dialect(), loader);
      Environment environment =
          Environment.EMPTY
              .withVariables(testCase.variables())
              .withArguments(testCase.arguments())
              .withInput(new BufferedReader(new StringReader(testCase.stdin())))
              .withOutput(output)
              .withLimits(caseLimits);
      return testCase.isProgram()
          ? returned(language.compileProgram(source, caseLimits).run(environment))
          : Outcome.shown(language.compileFormula(source, caseLimits).run(environment));
    } catch (Failure failure) {
      return Outcome.failure(failure.first());
    } catch (InputException unusable) {
      return Outcome.breakdown(String.valueOf(unusable.getMessage()));
    }
  }

  /** {@code run} never displays a result, so one that has no display is no error. */
  private static Outcome returned(Answer answer) {
    if (!answer.exists()) {
      return Outcome.NOTHING;
    }
    try {
      return Outcome.result(answer.type(), answer.text());
    } catch (Failure noDisplay) {

      return Outcome.result(answer.type(), null);
    }
  }
}
