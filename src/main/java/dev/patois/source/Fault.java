package dev.patois.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error on its way out of a parser, a rule or a built-in.
 *
 * <p>A rule does not know where it is being used, so it throws a fault with no place. The evaluator
 * adds the place, and then the chain of calls, as the fault passes through.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final transient List<Diagnostic.CallSite> calls = new ArrayList<>();
  private transient @Nullable Span span;
  private @Nullable String functionLeft;
  private @Nullable String missingFeature;
  private @Nullable Exception hostFailure;
  private String note = "";
  private int blamedArgument = -1;
  private String blame = "";
  private @Nullable String help;

  private Fault(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public static Fault syntax(String message) {
    return new Fault(Kind.SYNTAX, message);
  }

  public static Fault runtime(String message) {
    return new Fault(Kind.RUNTIME, message);
  }

  public static Fault limit(String message) {
    return new Fault(Kind.LIMIT, message);
  }

  public static Fault of(Diagnostic diagnostic) {
    return new Fault(diagnostic.kind(), diagnostic.message())
        .at(diagnostic.span())
        .help(diagnostic.help());
  }

  /** Gives this fault its place, or if it has one, the place of the call that it has just left. */
  public Fault at(Span place) {
    if (span == null) {
      span = place;
    } else if (functionLeft != null) {
      calls.add(new Diagnostic.CallSite(functionLeft, place));
    }
    functionLeft = null;
    return this;
  }

  /** Records that this fault is leaving a function, whose caller will add the place. */
  public Fault leaving(String function) {
    if (functionLeft == null) {
      functionLeft = function;
    }
    return this;
  }

  /** Keeps what the host's own code threw, for the host to look at. */
  public Fault causedBy(Exception thrown) {
    hostFailure = thrown;
    return this;
  }

  @Override
  public synchronized @Nullable Throwable getCause() {
    return hostFailure;
  }

  /** Adds advice to the message. */
  public Fault noting(String advice) {
    note = "; " + advice;
    return this;
  }

  /**
   * Says which argument of a built-in is at fault and what it is, so that the error can name its
   * variable.
   */
  public Fault blaming(int argument, String what) {
    blamedArgument = argument;
    blame = what;
    return this;
  }

  /** Adds the name of the argument that was blamed, if it has one. */
  public Fault naming(List<@Nullable String> arguments) {
    String name =
        blamedArgument >= 0 && blamedArgument < arguments.size()
            ? arguments.get(blamedArgument)
            : null;
    blamedArgument = -1;
    return name == null ? this : noting(Wording.quote(name) + " is " + blame);
  }

  /** Drops the outermost call from the chain, if it is at a place. */
  public Fault withoutCallAt(Span place) {
    if (!calls.isEmpty() && calls.get(calls.size() - 1).span().equals(place)) {
      calls.remove(calls.size() - 1);
    }
    return this;
  }

  /** Says how to mend the mistake. Null leaves any earlier cure in place. */
  public Fault help(@Nullable String cure) {
    help = cure == null ? help : cure;
    return this;
  }

  /** Records that a dialect with this feature, such as a built-in, would not have failed. */
  public Fault lacking(String feature) {
    missingFeature = feature;
    return this;
  }

  public @Nullable String missingFeature() {
    return missingFeature;
  }

  public Kind kind() {
    return kind;
  }

  /** The finished error, at {@code fallback} if nothing gave it a place. */
  public Diagnostic diagnostic(Span fallback) {
    return new Diagnostic(kind, span == null ? fallback : span, getMessage() + note, calls, help);
  }
}
