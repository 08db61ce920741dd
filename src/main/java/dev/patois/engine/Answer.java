package dev.patois.engine;

import dev.patois.runtime.HostCallable;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.NamePolicy;
import dev.patois.source.Span;
import dev.patois.value.Budget;
import dev.patois.value.Lists;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.HashMap;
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

  /** A global variable as the run left it, as a Java value. */
  public @Nullable Object variable(String name) {
    NamePolicy names = machine.setup().names();
    for (Map.Entry<String, Value> variable : machine.variables().entrySet()) {
      if (names.fold(variable.getKey()).equals(names.fold(name))) {
        return Guard.run(place, () -> JavaValues.toJava(variable.getValue()));
      }
    }
    return null;
  }

  /** The global variables that the run made, or that no longer hold what it was given. */
  public Map<String, @Nullable Object> changedVariables() {
    NamePolicy names = machine.setup().names();
    Map<String, @Nullable Object> given = new HashMap<>();
    machine.environment().variables().forEach((name, plain) -> given.put(names.fold(name), plain));
    Map<String, @Nullable Object> changed = new LinkedHashMap<>();
    return Guard.run(
        place,
        () -> {
          machine
              .variables()
              .forEach(
                  (name, held) -> {
                    Object plain = given.get(names.fold(name));
                    if (!given.containsKey(names.fold(name))
                        || !isSame(JavaValues.toValue(name, plain, machine), held)) {
                      changed.put(name, JavaValues.toJava(held));
                    }
                  });
          return changed;
        });
  }

  private boolean isSame(Value given, Value held) {
    return (given instanceof HostCallable && held instanceof HostCallable)
        || Lists.equal(given, held, Value::equals, Lists.Cycles.FOLLOWED, Budget.UNLIMITED);
  }

  private Value value() {
    return value == null ? NullValue.NULL : value;
  }
}
