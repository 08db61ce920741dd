package dev.patois.conformance;

import java.util.List;

/** The way in which a case failed. */
public enum Defect {
  WRONG("wrong", "wrong"),
  CRASHED("crashed", "crashed"),
  TIMED_OUT("timed out", "timedOut");

  private final String label;
  private final String key;

  Defect(String label, String key) {
    this.label = label;
    this.key = key;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** The name for programs. */
  public String key() {
    return key;
  }

  public long countIn(List<Verdict> results) {
    return results.stream().filter(result -> result.defect() == this).count();
  }
}
