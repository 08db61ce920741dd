package dev.patois.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.patois.conformance.report.TextReport;
import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Catalog;
import dev.patois.jvm.DeepStack;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Tiering;
import dev.patois.runtime.Tier;
import dev.patois.source.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Each case under {@code conformance/} is a test, with the compiled tier off and forced on. */
class BundledSuitesTest {
  private final Catalog catalog = Jvm.catalog();
  private final Runner interpreted = runner(Tier.NEVER);
  private final Runner compiled = runner(0);

  private Runner runner(int threshold) {
    return new Runner(
        new InProcess(
            name -> catalog.language(name).withTier(new Tiering(threshold)),
            InProcess.DEFAULT_LIMITS));
  }

  @TestFactory
  Stream<DynamicNode> suites() {
    return SuiteFiles.bundled().stream().map(this::tests);
  }

  private DynamicNode tests(Source source) {
    Suite suite = new SuiteReader(catalog).read(source);
    return dynamicContainer(
        suite.path(),
        suite.cases().stream().map(each -> dynamicTest(each.name(), () -> check(suite, each))));
  }

  private void check(Suite suite, Case testCase) {
    for (Runner runner : List.of(interpreted, compiled)) {
      Verdict result = DeepStack.call(() -> runner.run(suite, testCase));
      assertEquals(
          Status.PASSED,
          result.status(),
          () -> (runner == compiled ? "compiled: " : "") + TextReport.ofCase(result));
    }
  }
}
