package dev.patois.conformance;

import java.util.List;
import java.util.Locale;

/** The verdict on one case. */
public enum Status {
  PASSED,
  FAILED,
  SKIPPED;

  /** The name used in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How many of the results have this status. */
  public long countIn(List<Verdict> results) {
    return results.stream().filter(result -> result.status() == this).count();
  }
}
