package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import java.util.List;

/** What a case asks for. The two are counted apart, or rejecting everything would score well. */
public enum Expectation {
  VALUE("value", "expect a value"),
  ERROR("error", "expect an error");

  private final String key;
  private final String label;

  Expectation(String key, String label) {
    this.key = key;
    this.label = label;
  }

  public static Expectation of(Case testCase) {
    return testCase.expected().error() == null ? VALUE : ERROR;
  }

  /** The name for programs. */
  public String key() {
    return key;
  }

  /** The name of the group of such cases, for programs and where room is short. */
  public String plural() {
    return key + "s";
  }

  /** The name of the group, for people. */
  public String label() {
    return label;
  }

  public List<Verdict> among(List<Verdict> results) {
    return results.stream().filter(result -> of(result.testCase()) == this).toList();
  }
}
