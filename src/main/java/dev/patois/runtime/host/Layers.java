package dev.patois.runtime.host;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Variables from several places. A later place overrides an earlier one, under any spelling. */
public final class Layers extends AbstractMap<String, @Nullable Object> {
  private final Map<String, @Nullable Object> variables = new LinkedHashMap<>();
  private final Map<String, Integer> layers = new HashMap<>();
  private int count;

  public void add(Map<String, @Nullable Object> layer) {
    count++;
    for (Map.Entry<String, @Nullable Object> variable : layer.entrySet()) {
      variables.remove(variable.getKey());
      variables.put(variable.getKey(), variable.getValue());
      layers.put(variable.getKey(), count);
    }
  }

  boolean areApart(String name, String other) {
    return !layers.getOrDefault(name, 0).equals(layers.get(other));
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return variables.entrySet();
  }
}
