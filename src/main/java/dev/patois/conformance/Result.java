package dev.patois.conformance;

/**
 * What became of one case.
 *
 * @param suite the path of its suite
 * @param actual the outcome; that of a skipped case has only a message, which is the reason
 */
public record Result(String suite, Case testCase, Status status, Outcome actual) {}
