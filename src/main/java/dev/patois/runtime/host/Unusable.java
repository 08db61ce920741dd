package dev.patois.runtime.host;

import dev.patois.source.Fault;
import dev.patois.source.Kind;
import dev.patois.source.Wording;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Type;
import org.jspecify.annotations.Nullable;

/**
 * Stands where a host gave something that no script can use, such as a date in a map of prices.
 * Every rule is chosen by its operands' types, so failing to have one refuses each use of this
 * value, and costs the other values nothing.
 */
public final class Unusable implements OpaqueValue {
  private final @Nullable Object plain;
  private final Kind kind;
  private final String message;
  private final @Nullable Exception cause;

  private Unusable(@Nullable Object plain, Kind kind, String message, @Nullable Exception cause) {
    this.plain = plain;
    this.kind = kind;
    this.message = message;
    this.cause = cause;
  }

  /** The variable of this name holds what is described. */
  public static Unusable holding(String name, Object plain, String description) {
    return new Unusable(plain, Kind.RUNTIME, Wording.quote(name) + " holds " + description, null);
  }

  /** Converting or going through the object failed. */
  public static Unusable failing(String name, Object plain, RuntimeException failure) {
    String start = "cannot read " + Wording.quote(name) + ": ";
    return failure instanceof Fault fault
        ? new Unusable(plain, fault.kind(), start + fault.getMessage(), null)
        : new Unusable(plain, Kind.RUNTIME, start + failure, failure);
  }

  /** Two inputs have names that the dialect does not tell apart. */
  public static Unusable ambiguous(String one, String other) {
    String names =
        one.compareTo(other) < 0
            ? Wording.quote(one) + " and " + Wording.quote(other)
            : Wording.quote(other) + " and " + Wording.quote(one);
    return new Unusable(
        null, Kind.RUNTIME, "the inputs " + names + " are one name in this dialect", null);
  }

  /** What the host gave. */
  @Nullable Object plain() {
    return plain;
  }

  public Fault refusal() {
    Fault fault = kind == Kind.LIMIT ? Fault.limit(message) : Fault.runtime(message);
    return cause == null ? fault : fault.causedBy(cause);
  }

  @Override
  public Type<OpaqueValue> type() {
    throw refusal();
  }

  /** Some built-ins take an argument's text without asking for its type. */
  @Override
  public String toString() {
    throw refusal();
  }
}
