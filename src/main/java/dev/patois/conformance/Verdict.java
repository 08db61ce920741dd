package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.outcome.Outcome;

/**
 * What became of one case.
 *
 * @param suite the path of its suite
 * @param actual the outcome; that of a skipped case has only a message, which is the reason
 */
public record Verdict(String suite, Case testCase, Status status, Outcome actual) {}
