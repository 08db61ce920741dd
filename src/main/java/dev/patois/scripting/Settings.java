package dev.patois.scripting;

import dev.patois.Run;
import dev.patois.runtime.host.Host;
import dev.patois.runtime.meter.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** The attributes that are meant for the engine. A script can neither see nor change them. */
final class Settings {
  private static final String PREFIX = "patois.";
  private static final String HOST = PREFIX + "host";

  private final Map<String, Object> values = new HashMap<>();

  /** The engine's own context counts too, or evaluating with fresh bindings would lift a limit. */
  Settings(ScriptContext own, ScriptContext given) {
    for (ScriptContext context : own == given ? List.of(own) : List.of(own, given)) {
      add(context.getBindings(ScriptContext.GLOBAL_SCOPE));
      add(context.getBindings(ScriptContext.ENGINE_SCOPE));
    }
  }

  private void add(@Nullable Bindings bindings) {
    for (String key : bindings == null ? List.<String>of() : bindings.keySet()) {
      if (bindings != null && key.startsWith(PREFIX) && bindings.get(key) != null) {
        values.put(key, bindings.get(key));
      }
    }
  }

  static boolean isReserved(String key) {
    return key.startsWith(PREFIX) || key.startsWith("javax.script.");
  }

  Limits limits() throws ScriptException {
    Limits limits = Limits.DEFAULT;
    for (Map.Entry<String, Object> setting : values.entrySet()) {
      limits = setting.getKey().equals(HOST) ? limits : with(limits, setting);
    }
    return limits;
  }

  /** A misspelt limit is refused, since passing it over would leave a script without that limit. */
  private static Limits with(Limits limits, Map.Entry<String, Object> setting)
      throws ScriptException {
    return switch (setting.getKey().substring(PREFIX.length())) {
      case "maxSteps" -> limits.withMaxSteps(amount(setting));
      case "timeout" -> limits.withTimeout(time(setting));
      case "maxMemory" -> limits.withMaxMemory(amount(setting));
      case "maxDepth" -> limits.withMaxDepth(count(setting));
      case "maxValueSize" -> limits.withMaxValueSize(count(setting));
      case "maxSourceSize" -> limits.withMaxSourceSize(count(setting));
      case "maxNesting" -> limits.withMaxNesting(count(setting));
      default -> throw new ScriptException("there is no setting '" + setting.getKey() + "'");
    };
  }

  private static Duration time(Map.Entry<String, Object> setting) throws ScriptException {
    return setting.getValue() instanceof Duration time && time.compareTo(Duration.ZERO) > 0
        ? time
        : Duration.ofMillis(amount(setting));
  }

  private static int count(Map.Entry<String, Object> setting) throws ScriptException {
    return (int) Math.min(amount(setting), Integer.MAX_VALUE);
  }

  /** Text will do, as many hosts take their bindings from a file of properties. */
  private static long amount(Map.Entry<String, Object> setting) throws ScriptException {
    Object value = setting.getValue();
    long amount = value instanceof Number number ? number.longValue() : 0;
    if (value instanceof String digits && digits.matches("[0-9]{1,18}")) {
      amount = Long.parseLong(digits);
    }
    if (amount <= 0) {
      throw new ScriptException(
          "'" + setting.getKey() + "' must be a number above zero, not " + value);
    }
    return amount;
  }

  @Nullable Host host() throws ScriptException {
    Object value = values.get(HOST);
    if (value != null && !(value instanceof Run.Host)) {
      throw new ScriptException("'" + HOST + "' must be a Run.Host");
    }
    return value == null ? null : ((Run.Host) value)::call;
  }

  static List<String> arguments(ScriptContext context) {
    Object given = context.getAttribute(ScriptEngine.ARGV);
    Collection<?> all =
        given instanceof Object[] array
            ? Arrays.asList(array)
            : given instanceof Collection<?> items ? items : List.of();
    List<String> texts = new ArrayList<>();
    all.forEach(argument -> texts.add(String.valueOf(argument)));
    return texts;
  }
}
