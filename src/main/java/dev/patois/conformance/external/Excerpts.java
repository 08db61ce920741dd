package dev.patois.conformance.external;

import java.math.BigDecimal;
import java.time.Duration;

/** Keeps messages short. Results are kept for the reports, so a flood must not be kept whole. */
final class Excerpts {
  static final int LONGEST = 1000;

  private Excerpts() {}

  static String of(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
  }

  /** What happened, and then what the process itself said of it, if anything. */
  static String after(String event, String complaint) {
    return event + (complaint.isBlank() ? "" : ": " + of(complaint.strip()));
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** Such as {@code exit status 139 (signal 11)}. */
  static String status(int status) {
    return "exit status "
        + status
        + (Conventions.mayBeSignal(status) ? " (signal " + Conventions.signalOf(status) + ")" : "");
  }
}
