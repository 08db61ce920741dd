package dev.patois.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Answer;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.jvm.DeepStack;
import dev.patois.jvm.Jvm;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void watchingChangesTheOutcomeOfNoBundledCase() {
    Catalog catalog = Jvm.catalog();
    SuiteReader reader = new SuiteReader(catalog);
    List<Case> cases =
        SuiteFiles.bundled().stream().flatMap(file -> reader.read(file).cases().stream()).toList();
    assertFalse(cases.isEmpty());
    for (Case each : cases) {
      Language language = catalog.language(each.dialect());
      assertEquals(
          outcome(language, each), outcome(language.observedBy(new Recorder()), each), each.name());
    }
  }

  private static Outcome outcome(Language language, Case each) {
    Limits limits = Limits.DEFAULT.withMaxSteps(2_000);
    Source source = Source.of(each.name(), each.source());
    Function<Environment, Answer> run =
        given ->
            (each.isProgram()
                    ? language.compileProgram(source, limits)
                    : language.compileFormula(source, limits))
                .run(given);
    Environment environment = Environment.EMPTY.withVariables(each.variables()).withLimits(limits);
    return DeepStack.call(() -> Attempt.of(run, environment).outcome());
  }
}
