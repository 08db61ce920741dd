package dev.patois.engine;

import dev.patois.runtime.Hot;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script whose variables are given by position. A hot expression skips the ordinary run. */
public final class Bound {
  private final Executable executable;
  private final String[] names;
  private final Environment environment;
  private final Hot<Tier.Direct> hot = new Hot<>();

  /**
   * The size of the last map with spare keys that held no second spelling of an input. Searching
   * every map would cost more than the formula does. Threads may race to set this.
   */
  private int vettedSize;

  Bound(Executable executable, List<String> names, Limits limits) {
    this.executable = executable;
    this.names = names.toArray(new String[0]);
    this.environment = Environment.EMPTY.withLimits(limits);
  }

  /** The value for these inputs, as a Java value. */
  public @Nullable Object evaluate(@Nullable Object[] inputs) {
    if (inputs.length != names.length) {
      throw new IllegalArgumentException(
          "expected " + Wording.count(names.length, "input") + ", but was given " + inputs.length);
    }
    if (hot.isDue(executable.tier())) {
      compile();
    }
    Object result = attempt(hot.compiled(), inputs);
    if (result != Tier.Direct.DECLINED) {
      return result;
    }
    Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      variables.put(names[i], inputs[i]);
    }
    return ordinarily(variables);
  }

  /** The same, with the inputs looked up by name. The map may hold other variables too. */
  @Nullable Object evaluate(Map<String, ? extends @Nullable Object> variables) {
    int size = variables.size();
    if (size != names.length && size != vettedSize) {
      if (Spellings.mayRespell(variables.keySet(), names, executable)) {
        return ordinarily(variables);
      }
      vettedSize = size;
    }
    @Nullable Object[] inputs = new Object[names.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = variables.get(names[i]);
    }
    Object result = attempt(hot.compiled(), inputs);
    return result == Tier.Direct.DECLINED ? ordinarily(variables) : result;
  }

  /** The compiled form once there is one, for a caller to whom each step on the way counts. */
  public Tier.@Nullable Direct direct() {
    return hot.compiled();
  }

  /** Tries a compiled form. It has no effects, so whatever goes wrong can be run again. */
  public static @Nullable Object attempt(Tier.@Nullable Direct direct, @Nullable Object[] inputs) {
    try {
      return direct == null ? Tier.Direct.DECLINED : direct.evaluate(inputs);
    } catch (Fault | StackOverflowError | OutOfMemoryError failed) {
      // The ordinary run meets the same error, and knows how to report it.
      return Tier.Direct.DECLINED;
    }
  }

  private @Nullable Object ordinarily(Map<String, ? extends @Nullable Object> variables) {
    return executable.run(environment.withVariables(variables)).plain();
  }

  Bound compile() {
    hot.keep(executable.compileDirect(names, environment));
    return this;
  }
}
