package dev.patois.editing;

import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of source, and the names that are defined in it. */
final class NameScope {
  final Span span;
  final @Nullable NameScope parent;

  /** How many loops and functions are around the code that is directly in it. */
  final int repeats;

  private final Map<String, List<Span>> certain = new HashMap<>();
  private final Map<String, Definition> definitions = new HashMap<>();

  NameScope(Span span, @Nullable NameScope parent, int repeats) {
    this.repeats = repeats;
    this.span = span;
    this.parent = parent;
  }

  /** Of two definitions of a name in one scope, the earlier counts. */
  void define(String key, Definition definition) {
    definitions.merge(
        key, definition, (old, next) -> old.place().start() <= next.place().start() ? old : next);
  }

  /** Notes a stretch of code that cannot run before this scope has a variable of the name. */
  void settle(String key, Span stretch) {
    certain.computeIfAbsent(key, name -> new ArrayList<>()).add(stretch);
  }

  boolean surelyHas(String key, int offset) {
    return certain.getOrDefault(key, List.of()).stream()
        .anyMatch(stretch -> stretch.start() <= offset && offset < stretch.end());
  }

  @Nullable Definition own(String key) {
    return definitions.get(key);
  }

  NameScope outermost() {
    return parent == null ? this : parent.outermost();
  }

  /** The nearest definition before an offset, or else the nearest one after it. */
  @Nullable Definition find(String key, int offset) {
    Definition later = null;
    for (NameScope scope = this; scope != null; scope = scope.parent) {
      Definition found = scope.definitions.get(key);
      if (found != null && found.place().start() <= offset) {
        return found;
      }
      later = later == null ? found : later;
    }
    return later;
  }

  Collection<Definition> definitions() {
    return definitions.values();
  }
}
