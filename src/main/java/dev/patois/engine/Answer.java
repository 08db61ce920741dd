package dev.patois.engine;

import dev.patois.runtime.Callable;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Changes;
import dev.patois.runtime.host.Exporter;
import dev.patois.runtime.host.Importer;
import dev.patois.runtime.host.Unusable;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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
    return Guard.run(place, () -> machine.typeName(value()));
  }

  /** The result as its dialect displays it. That can fail, as for an array that holds itself. */
  public String text() {
    return Guard.run(place, () -> machine.display(value()));
  }

  /** The result as a Java value. */
  public @Nullable Object plain() {
    return Guard.run(place, () -> JavaValues.export(value(), machine));
  }

  /** A global variable as the run left it, as a Java value. */
  public @Nullable Object variable(String name) {
    Value value = find(name);
    return value == null ? null : Guard.run(place, () -> JavaValues.export(value, machine));
  }

  private @Nullable Value find(String name) {
    NamePolicy names = machine.setup().names();
    String wanted = names.fold(name);
    for (Map.Entry<String, Value> variable : machine.variables().entrySet()) {
      if (names.fold(variable.getKey()).equals(wanted)) {
        return variable.getValue();
      }
    }
    return null;
  }

  /** Calls the function in a global variable. It sees the variables as the run left them. */
  public Answer call(String name, List<@Nullable Object> arguments) {
    return call(name, find(name), arguments);
  }

  /** Calls a function that the host holds, and knows by this name. */
  public Answer call(String name, @Nullable Object held, List<@Nullable Object> arguments) {
    Value value = JavaValues.toValue(name, held, machine);
    if (value instanceof Unusable unusable && held instanceof Callable) {
      throw new Failure(unusable.refusal().diagnostic(place));
    }
    if (!(value instanceof Callable function)) {
      throw new InputException("the script has no function " + Wording.quote(name));
    }
    if (function.arity() != arguments.size() && function.arity() != Callable.ANY_NUMBER) {
      String wanted = Wording.count(function.arity(), "argument");
      throw new InputException(name + " takes " + wanted + ", but was given " + arguments.size());
    }
    try {
      Value result = Guard.run(place, () -> invoke(name, function, arguments));
      return new Answer(result, true, machine, place);
    } finally {
      machine.environment().flush();
    }
  }

  private Value invoke(String name, Callable function, List<@Nullable Object> arguments) {
    machine.resume();
    Value[] values = JavaValues.toValues(name, arguments, machine);
    return machine.run(frame -> function.call(values, machine));
  }

  /**
   * The global variables that the run made, or that no longer hold what it was given.
   *
   * @param others variables that the run was not given, which change with any list that they share
   */
  public Map<String, @Nullable Object> changedVariables(Map<String, @Nullable Object> others) {
    return Guard.run(place, () -> changes(others));
  }

  private Map<String, @Nullable Object> changes(Map<String, @Nullable Object> others) {
    NamePolicy names = machine.setup().names();
    Map<String, @Nullable Object> given = new HashMap<>();
    machine.environment().variables().forEach((name, plain) -> given.put(names.fold(name), plain));
    given.putAll(machine.inputs().implied());
    Map<String, Value> held = machine.variables();
    Importer importer = machine.inputs().importer();
    Changes changes = new Changes(importer);
    if (changes.any()) {
      others.forEach(
          (name, plain) -> {
            if (Importer.isContainer(plain) && !held.containsKey(name)) {
              given.put(names.fold(name), plain);
              held.put(name, importer.convert(name, plain));
            }
          });
      changes = new Changes(importer);
    }
    Exporter exporter = changes.exporter();
    Map<String, @Nullable Object> changed = new LinkedHashMap<>();
    for (Map.Entry<String, Value> variable : held.entrySet()) {
      String folded = names.fold(variable.getKey());
      Value value = variable.getValue();
      boolean isAsGiven =
          given.containsKey(folded) && changes.isUnchanged(value, given.get(folded));
      if (!isAsGiven && !(value instanceof Unusable)) {
        changed.put(folded, exporter.convert(value));
      }
    }
    return changed;
  }

  private Value value() {
    return value == null ? NullValue.NULL : value;
  }
}
