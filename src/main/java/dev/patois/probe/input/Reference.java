package dev.patois.probe.input;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dialect whose results count as right, and the ways in which its inputs are written. */
public final class Reference {
  /** An input that needs more than this is not short, and is never given to the other side. */
  private static final Limits LIMITS =
      Limits.DEFAULT.withMaxSteps(1000).withMaxValueSize(1000).withMaxDepth(50);

  private final String name;
  private final Language language;
  private final InProcess patois;
  private final Speller speller;

  /** The name is the one that the other side is told, and may be a descriptor's path. */
  public Reference(String name, Language language) {
    this.name = name;
    this.language = language;
    this.patois = evaluator(language);
    this.speller = new Speller(name, language, this::run);
  }

  /** Runs any case in one language, whichever dialect the case names. */
  public static InProcess evaluator(Language language) {
    return new InProcess(ignored -> language, LIMITS);
  }

  public String name() {
    return name;
  }

  /** The name for people, which says so if options have changed the dialect's modules. */
  public String title() {
    List<String> usual = language.catalog().descriptor(name).modules();
    return language.name() + (usual.equals(language.descriptor().modules()) ? "" : " (changed)");
  }

  public Language language() {
    return language;
  }

  public Speller speller() {
    return speller;
  }

  public Outcome run(Case input) {
    return patois.replySafely(input).outcome();
  }

  public Outcome run(Term term) {
    return run(speller.asCase(term));
  }

  /** An expression's value as Java's, or null if it has none. */
  public @Nullable Object valueOf(Case expression) {
    Environment given = Environment.EMPTY.withVariables(expression.variables()).withLimits(LIMITS);
    try {
      return language
          .compileFormula(Source.of(name, expression.source()), LIMITS)
          .run(given)
          .plain();
    } catch (Failure failure) {
      return null;
    }
  }

  /** Whether running an expression can be noticed, as it fails or prints. */
  public boolean isTelltale(Term term) {
    Case input = speller.asCase(term);
    Outcome outcome = run(input);
    // A program prints one line of its own: the value.
    long lines = String.valueOf(outcome.stdout()).lines().count();
    return outcome.error() != null || lines > (input.isProgram() ? 1 : 0);
  }

  /** Whether an input with this outcome is well formed, and small enough to try. */
  public static boolean isFair(Outcome outcome) {
    return outcome.error() == Kind.RUNTIME || outcome.message() == null;
  }

  /**
   * What another implementation must agree with. It may word and place an error as it likes, and
   * print its message. A program's result is not part of what it does.
   */
  public static Outcome expectation(Outcome outcome, boolean isProgram) {
    String printed = Objects.requireNonNullElse(outcome.stdout(), "");
    if (outcome.error() != null) {
      String before = printed.isEmpty() ? null : printed;
      return new Outcome(null, null, before, outcome.error(), null, null, null);
    }
    return (isProgram ? Outcome.NOTHING : Outcome.result(outcome.type(), outcome.text()))
        .withStdout(printed);
  }
}
