package dev.patois.scripting;

import dev.patois.Run;
import dev.patois.engine.Answer;
import dev.patois.engine.ScriptNames;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.host.Importer;
import dev.patois.semantics.NamePolicy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** The bindings of one evaluation: they go in as variables, and what changes comes back. */
final class Handover {
  private final NamePolicy names;
  private final Bindings own;

  /** What scripts put under keys of their own. It gives way if the host respells such a name. */
  private final Map<String, @Nullable Object> coined;

  private final Map<String, String> keysByName = new HashMap<>();
  private final Map<String, @Nullable Object> given = new LinkedHashMap<>();

  /** The lists and maps that the script cannot name, which it would only cost time to copy. */
  private final Map<String, @Nullable Object> heldBack = new LinkedHashMap<>();

  Handover(
      ScriptContext context,
      NamePolicy names,
      Map<String, @Nullable Object> coined,
      Predicate<String> isNamed) {
    this.names = names;
    this.coined = coined;
    this.own = context.getBindings(ScriptContext.ENGINE_SCOPE);
    for (String key : List.copyOf(own.keySet())) {
      String twin = keysByName.put(names.fold(key), key);
      if (twin != null && (isCoined(twin) || isCoined(key))) {
        boolean keepsTwin = !isCoined(twin);
        own.remove(keepsTwin ? key : twin);
        keysByName.put(names.fold(key), keepsTwin ? twin : key);
      }
    }
    own.forEach((key, value) -> take(key, value, isNamed));
    Bindings shared = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (shared != null) {
      Set<String> hidden = Set.copyOf(keysByName.keySet());
      shared.forEach(
          (key, value) -> {
            if (!hidden.contains(names.fold(key))) {
              keysByName.put(names.fold(key), key);
              take(key, value, isNamed);
            }
          });
    }
  }

  private boolean isCoined(String key) {
    return coined.containsKey(key) && coined.get(key) == own.get(key);
  }

  private void take(String key, @Nullable Object value, Predicate<String> isNamed) {
    if (!Settings.isReserved(key)) {
      boolean isNeeded = !Importer.isContainer(value) || isNamed.test(names.fold(key));
      (isNeeded ? given : heldBack).put(key, forScript(value));
    }
  }

  static @Nullable Object forScript(@Nullable Object value) {
    return value instanceof Run.Function function ? (HostFunction) function::call : value;
  }

  Map<String, @Nullable Object> variables() {
    return given;
  }

  /** What a name is bound to, if that is not a list or a map. */
  @Nullable Object valueOf(String name) {
    return given.get(keysByName.get(names.fold(name)));
  }

  /** A variable goes back under the host's spelling, or if it is new, under the script's. */
  void storeBack(Answer answer, ScriptNames script, ScriptNames functions) {
    answer
        .changedVariables(heldBack)
        .forEach(
            (name, value) -> {
              String key = keysByName.get(name);
              if (key == null) {
                key = (script.has(name) ? script : functions).spelling(name);
                coined.put(key, value);
              } else if (isCoined(key)) {
                coined.put(key, value);
              }
              if (!key.isEmpty() && !Settings.isReserved(name)) {
                own.put(key, value);
              }
            });
  }
}
