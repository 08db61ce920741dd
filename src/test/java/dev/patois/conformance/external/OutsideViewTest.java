package dev.patois.conformance.external;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Catalog;
import dev.patois.jvm.DeepStack;
import dev.patois.jvm.Jvm;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OutsideViewTest {
  @Test
  void littleOfAnyLanguageThatCanPrintIsSkipped() {
    Catalog catalog = Jvm.catalog();
    OutsideView view = new OutsideView(catalog::language, Duration.ofSeconds(60));
    SuiteReader reader = new SuiteReader(catalog);
    Map<String, Double> skipped =
        DeepStack.call(
            () ->
                SuiteFiles.bundled().stream()
                    .flatMap(source -> reader.read(source).cases().stream())
                    .filter(each -> catalog.descriptor(each.dialect()).print() != null)
                    .collect(
                        Collectors.groupingBy(
                            each -> catalog.descriptor(each.dialect()).grammar(),
                            Collectors.averagingInt(
                                each -> view.plan(each).program() == null ? 1 : 0))));
    assertTrue(skipped.keySet().containsAll(List.of("rockstar", "betty", "blizzard")));
    assertTrue(skipped.values().stream().allMatch(share -> share <= 0.15), skipped::toString);
  }
}
