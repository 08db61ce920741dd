package dev.patois.conformance.report;

import dev.patois.conformance.Defect;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The figures that every report gives. */
final class Counts {
  private Counts() {}

  /** How many passed, failed and were skipped, and then how many failed in each way. */
  static Map<String, Long> byKey(List<Verdict> results) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Status status : Status.values()) {
      counts.put(status.label(), status.countIn(results));
    }
    for (Defect defect : Defect.values()) {
      counts.put(defect.key(), defect.countIn(results));
    }
    return counts;
  }

  /** The columns of a table for people, in which each case is counted once. */
  static Map<String, Long> byLabel(List<Verdict> results) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put(Status.PASSED.label(), Status.PASSED.countIn(results));
    for (Defect defect : Defect.values()) {
      counts.put(defect.label(), defect.countIn(results));
    }
    counts.put(Status.SKIPPED.label(), Status.SKIPPED.countIn(results));
    return counts;
  }

  /** In how many cases each check was not made. */
  static Map<String, Long> unchecked(List<Verdict> results) {
    return results.stream()
        .flatMap(result -> result.unchecked().stream())
        .collect(Collectors.groupingBy(key -> key, TreeMap::new, Collectors.counting()));
  }

  /** A sentence on the checks that were not made, or nothing if all were. */
  static String uncheckedInWords(List<Verdict> results) {
    List<String> parts = new ArrayList<>();
    unchecked(results)
        .forEach((key, count) -> parts.add(key + " in " + Wording.count(count, "case")));
    return parts.isEmpty() ? "" : "Not checked from outside: " + String.join(", ", parts) + ".";
  }

  /** Such as {@code 7/9}: how many passed, of all. */
  static String share(List<Verdict> results) {
    return Status.PASSED.countIn(results) + "/" + results.size();
  }

  /** Rounded down, so that only a run with every case passed reads 100%. */
  static String rate(List<Verdict> results) {
    if (results.isEmpty()) {
      return "–";
    }
    long tenths = Status.PASSED.countIn(results) * 1000 / results.size();
    return tenths / 10 + "." + tenths % 10 + "%";
  }
}
