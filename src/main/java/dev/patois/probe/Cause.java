package dev.patois.probe;

import java.util.List;

/**
 * The rule about which two sides disagree. Disagreements with one module and one key are a group.
 *
 * @param module the module that holds the rule, or {@code grammar} or {@code evaluator}
 * @param rule the rule in a few words, as it applies to one input
 */
record Cause(String module, String key, String rule) {
  static final String GRAMMAR = "grammar";
  static final String EVALUATOR = "evaluator";

  static Cause of(String module, String rule) {
    return new Cause(module, rule, rule);
  }

  List<String> identity() {
    return List.of(module, key);
  }
}
