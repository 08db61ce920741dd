package dev.patois.engine;

import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.source.Span;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run came to. */
public final class Answer {
  private final @Nullable Value value;
  private final boolean isShown;
  private final Machine machine;
  private final Span place;

  Answer(@Nullable Value value, boolean isShown, Machine machine, Span place) {
    this.value = value;
    this.isShown = isShown;
    this.machine = machine;
    this.place = place;
  }

  /** Whether there is a result at all, with a type and a text. */
  public boolean exists() {
    return value != null;
  }

  /**
   * Whether the script asked for its result to be seen: by being an expression, or returning it.
   */
  public boolean isShown() {
    return isShown;
  }

  public String type() {
    return machine.typeName(value());
  }

  /** The result as its dialect displays it. That can fail, as for an array that holds itself. */
  public String text() {
    return Guard.run(place, () -> machine.display(value()));
  }

  /** The result as a Java value. */
  public @Nullable Object plain() {
    return Guard.run(place, () -> JavaValues.toJava(value()));
  }

  /** The global variables as the run left them, as Java values. */
  public Map<String, @Nullable Object> variables() {
    return Guard.run(
        place,
        () -> {
          Map<String, @Nullable Object> plain = new LinkedHashMap<>();
          machine.variables().forEach((name, held) -> plain.put(name, JavaValues.toJava(held)));
          return plain;
        });
  }

  private Value value() {
    return value == null ? NullValue.NULL : value;
  }
}
