package dev.patois.semantics.modules.support;

import dev.patois.source.Fault;

/** The error for dividing by zero. */
public final class ZeroDivisor {
  public static final String FEATURE = "division by zero";

  private ZeroDivisor() {}

  public static Fault fault() {
    return Fault.runtime("cannot divide by zero").lacking(FEATURE);
  }
}
