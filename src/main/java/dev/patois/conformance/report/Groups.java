package dev.patois.conformance.report;

import dev.patois.conformance.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sorts results into the groups that a report counts. */
final class Groups {
  private Groups() {}

  /** The results under each key, with keys and results in the order of the run. */
  static Map<String, List<Verdict>> of(List<Verdict> results, Function<Verdict, String> key) {
    return results.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
