package dev.patois.conformance.report;

import dev.patois.conformance.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One part of an outcome, such as {@code stdout}, that is not what its case expects. */
record WrongPart(String part, String expected, String actual) {

  /** The parts that differ. Every case checks {@code error}, since most expect none. */
  static List<WrongPart> in(Verdict result) {
    Map<String, Object> expected = result.testCase().expected().parts();
    Map<String, Object> actual = result.actual().parts();
    Set<String> checked = new LinkedHashSet<>(List.of("error"));
    checked.addAll(expected.keySet());
    result.unchecked().forEach(checked::remove);
    List<WrongPart> mismatches = new ArrayList<>();
    for (String part : checked) {
      if (!Objects.equals(expected.get(part), actual.get(part))) {
        mismatches.add(new WrongPart(part, shown(expected, part), shown(actual, part)));
      }
    }
    return mismatches;
  }

  private static String shown(Map<String, Object> parts, String part) {
    return String.valueOf(parts.getOrDefault(part, "(none)"));
  }
}
