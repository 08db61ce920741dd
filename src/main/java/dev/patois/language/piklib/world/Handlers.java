package dev.patois.language.piklib.world;

import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The handlers of one object. */
final class Handlers {
  /** The handlers of one signal: the plain one, and those for single values. */
  private static final class OfSignal {
    @Nullable Handler plain;
    final Map<String, Handler> byValue = new HashMap<>(0);
    int longestValue;
  }

  private final Map<String, OfSignal> signals = new HashMap<>(4);

  /** A bit for the length of each signal's name, which rules most signals out with no search. */
  private long lengths;

  /** Sets the handler for {@code SIGNAL} or {@code SIGNAL^VALUE}. Null removes it. */
  void set(String key, @Nullable Handler handler) {
    int mark = key.indexOf('^');
    String signal = mark < 0 ? key : key.substring(0, mark);
    OfSignal known = signals.computeIfAbsent(signal.intern(), unused -> new OfSignal());
    lengths |= 1L << signal.length();
    String value = key.substring(mark + 1);
    if (mark < 0) {
      known.plain = handler;
    } else if (handler == null) {
      known.byValue.remove(value);
    } else {
      known.byValue.put(value, handler);
      known.longestValue = Math.max(known.longestValue, value.length());
    }
  }

  boolean has(String signal) {
    return of(signal) != null;
  }

  private @Nullable OfSignal of(String signal) {
    return (lengths & 1L << signal.length()) == 0 ? null : signals.get(signal);
  }

  /** The handler for this signal and value, or else the one for the signal. */
  @Nullable Handler find(String signal, @Nullable Value value, World world) {
    OfSignal known = of(signal);
    if (known == null) {
      return null;
    }
    // A long text that is being built must not be read at every step.
    if (value == null
        || known.byValue.isEmpty()
        || (value instanceof StringValue text && text.length() > known.longestValue)) {
      return known.plain;
    }
    Handler particular = known.byValue.get(world.key(world.machine().text(value)));
    return particular == null ? known.plain : particular;
  }

  Handlers copy() {
    Handlers copy = new Handlers();
    signals.forEach(
        (signal, known) -> {
          copy.set(signal, known.plain);
          known.byValue.forEach((value, handler) -> copy.set(signal + "^" + value, handler));
        });
    return copy;
  }
}
