package dev.patois.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The index of each global name. A session keeps one table, and adds to it with every input. */
public final class Globals {
  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final boolean isSession;
  private final FrameLayout layout;

  private Globals(boolean isSession) {
    this.isSession = isSession;
    this.layout = new FrameLayout(isSession);
  }

  public static Globals ofScript() {
    return new Globals(false);
  }

  /** A table for inputs that follow one another, whose outermost variables all persist. */
  public static Globals ofSession() {
    return new Globals(true);
  }

  public boolean isSession() {
    return isSession;
  }

  int add(String name) {
    Integer known = indexes.putIfAbsent(name, indexes.size());
    return known == null ? indexes.size() - 1 : known;
  }

  Slot slotOf(String name) {
    return Slot.global(add(name), layout);
  }

  /** The index of a folded name, or -1 if no code mentions it. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  /** The folded names, in the order of their indexes. */
  public Set<String> names() {
    return Collections.unmodifiableSet(indexes.keySet());
  }

  public int size() {
    return indexes.size();
  }
}
