package dev.patois.conformance.report;

import dev.patois.conformance.Expectation;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.suite.JsonText;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report for programs: the counts, then every case with its outcome, in suite order. */
public final class JsonReport {
  private JsonReport() {}

  public static void write(List<Verdict> results, Writer out) throws IOException {
    Map<String, Object> report = new LinkedHashMap<>(Counts.byKey(results));
    for (Expectation expectation : Expectation.values()) {
      report.put(expectation.plural(), Counts.byKey(expectation.among(results)));
    }
    report.put("unchecked", Counts.unchecked(results));
    report.put("cases", results.stream().map(JsonReport::ofCase).toList());
    out.write(JsonText.file(report));
    out.flush();
  }

  private static Map<String, Object> ofCase(Verdict result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("suite", result.suite());
    json.put("name", result.testCase().name());
    json.put("expects", Expectation.of(result.testCase()).key());
    json.put("status", result.status().label());
    if (result.defect() != null) {
      json.put("failure", result.defect().key());
    }
    if (!result.unchecked().isEmpty()) {
      json.put("unchecked", result.unchecked());
    }
    json.put("actual", result.actual().parts());
    return json;
  }
}
