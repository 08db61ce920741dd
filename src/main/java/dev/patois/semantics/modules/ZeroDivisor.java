package dev.patois.semantics.modules;

import dev.patois.source.Fault;

/** The error for dividing by zero. */
final class ZeroDivisor {
  static final String FEATURE = "division by zero";

  private ZeroDivisor() {}

  static Fault fault() {
    return Fault.runtime("cannot divide by zero").lacking(FEATURE);
  }
}
