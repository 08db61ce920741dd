package dev.patois.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.patois.engine.Catalog;
import dev.patois.engine.DeepStack;
import dev.patois.source.Source;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Each case under {@code conformance/} is a test. */
class BundledSuitesTest {
  private final Catalog catalog = Catalog.bundled();
  private final Runner runner = new Runner(new InProcess(catalog, InProcess.DEFAULT_LIMITS));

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
    Result result = DeepStack.call(() -> runner.run(suite, testCase));
    assertEquals(Status.PASSED, result.status(), () -> TextReport.ofCase(result));
  }
}
