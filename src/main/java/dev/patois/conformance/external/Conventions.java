package dev.patois.conformance.external;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to read what someone else's implementation does.
 *
 * @param errorStatuses the exit statuses by which it rejects a script; if empty, 1 to 125
 * @param crashPattern what only its host's stack traces hold, if that is known
 * @param crlf whether it may end a line with a carriage return and a line feed
 */
public record Conventions(
    Set<Integer> errorStatuses, @Nullable Pattern crashPattern, boolean crlf) {
  /** A launcher that cannot start its program ends with this status or the next. */
  private static final int NOT_STARTED = 126;

  private static final int SIGNAL_BASE = 128;
  private static final int LAST_SIGNAL = 64;

  boolean rejects(int status) {
    return errorStatuses.isEmpty()
        ? status > 0 && status < NOT_STARTED
        : errorStatuses.contains(status);
  }

  /** Java gives death by a signal as 128 plus its number, just as if that had been the status. */
  static boolean mayBeSignal(int status) {
    return status > SIGNAL_BASE && status <= SIGNAL_BASE + LAST_SIGNAL;
  }

  static int signalOf(int status) {
    return status - SIGNAL_BASE;
  }

  boolean mustTellSignalsApart() {
    return errorStatuses.stream().anyMatch(Conventions::mayBeSignal);
  }

  boolean showsCrash(@Nullable String text) {
    return text != null && crashPattern != null && crashPattern.matcher(text).find();
  }

  /**
   * The output with plain line ends. Output that is as expected is left as it is, and so is any
   * carriage return that the script itself printed in front of a line's end.
   */
  String plain(String printed, @Nullable String expected) {
    return crlf && !printed.equals(expected) ? printed.replace("\r\n", "\n") : printed;
  }
}
