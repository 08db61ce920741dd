package dev.patois.conformance.suite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes cases in the form that {@link SuiteReader} reads. */
public final class SuiteWriter {
  /** A case with a remark for its readers. */
  public record Noted(Case testCase, String note) {}

  private SuiteWriter() {}

  /** The text of a suite whose cases all have one dialect. */
  public static String suite(String dialect, String origin, List<Noted> cases) {
    List<Map<String, Object>> written = new ArrayList<>();
    for (Noted noted : cases) {
      Map<String, Object> json = question(noted.testCase());
      json.remove("dialect");
      json.put("note", noted.note());
      json.put("expect", noted.testCase().expected().parts());
      written.add(json);
    }
    Map<String, Object> suite = new LinkedHashMap<>();
    suite.put("format", SuiteReader.FORMAT);
    suite.put("dialect", dialect);
    suite.put("origin", origin);
    suite.put("cases", written);
    return JsonText.file(suite);
  }

  /** All of a case but its expectation. What is empty is left out. */
  public static Map<String, Object> question(Case testCase) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", testCase.name());
    json.put("dialect", testCase.dialect());
    json.put(testCase.isProgram() ? "program" : "expr", testCase.source());
    if (!testCase.variables().isEmpty()) {
      json.put("vars", Objects.requireNonNull(keepingFractions(testCase.variables())));
    }
    if (!testCase.stdin().isEmpty()) {
      json.put("stdin", testCase.stdin());
    }
    if (!testCase.arguments().isEmpty()) {
      json.put("args", testCase.arguments());
    }
    if (testCase.maxSteps() != null) {
      json.put("maxSteps", testCase.maxSteps());
    }
    return json;
  }

  /** A fraction such as {@code 2e0} would otherwise be written as the integer 2. */
  private static @Nullable Object keepingFractions(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(SuiteWriter::keepingFractions).toList();
    }
    if (value instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> kept = new LinkedHashMap<>();
      members.forEach((key, member) -> kept.put(key, keepingFractions(member)));
      return kept;
    }
    return value instanceof BigDecimal number && number.scale() == 0 ? number.setScale(1) : value;
  }
}
