package dev.patois.runtime.host;

import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a run did to the copies of its host's lists and maps. */
public final class Changes {
  private final Importer importer;

  /** The copies that were changed, or that hold one that was, at any depth. */
  private final Set<ListValue> changed = new HashSet<>();

  public Changes(Importer importer) {
    this.importer = importer;
    Deque<ListValue> pending = new ArrayDeque<>();
    for (Importer.Origin origin : importer.origins()) {
      if (!isAsGiven(origin)) {
        pending.add(origin.list);
      }
    }
    Map<Value, List<ListValue>> holders = pending.isEmpty() ? Map.of() : holders();
    while (!pending.isEmpty()) {
      ListValue list = pending.remove();
      if (changed.add(list)) {
        pending.addAll(holders.getOrDefault(list, List.of()));
      }
    }
  }

  private boolean isAsGiven(Importer.Origin origin) {
    ListValue list = origin.list;
    if (list.size() != origin.items.size() || list.entries().size() != origin.entries.size()) {
      return false;
    }
    for (int i = 0; i < list.size(); i++) {
      if (!importer.cameFrom(list.get(i), origin.items.get(i))) {
        return false;
      }
    }
    for (Map.Entry<Key, @Nullable Object> entry : origin.entries.entrySet()) {
      if (!importer.cameFrom(list.get(entry.getKey()), entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  private Map<Value, List<ListValue>> holders() {
    Map<Value, List<ListValue>> holders = new HashMap<>();
    for (Importer.Origin origin : importer.origins()) {
      List<Value> parts = new ArrayList<>(origin.list.items());
      parts.addAll(origin.list.entries().values());
      for (Value part : parts) {
        if (part instanceof ListValue) {
          holders.computeIfAbsent(part, unseen -> new ArrayList<>()).add(origin.list);
        }
      }
    }
    return holders;
  }

  public boolean any() {
    return !changed.isEmpty();
  }

  /** Whether a value is, through and through, what the host gave. */
  public boolean isUnchanged(Value value, @Nullable Object given) {
    return importer.cameFrom(value, given)
        && !(value instanceof ListValue list && changed.contains(list));
  }

  /** Converts variables so that they share with the host's other values what they shared here. */
  public Exporter exporter() {
    return new Exporter(importer, changed);
  }
}
