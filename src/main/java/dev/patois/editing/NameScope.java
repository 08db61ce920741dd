package dev.patois.editing;

import dev.patois.source.Span;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of source, and the names that are defined in it. */
final class NameScope {
  final Span span;
  private final @Nullable NameScope parent;
  private final Map<String, Definition> definitions = new HashMap<>();

  NameScope(Span span, @Nullable NameScope parent) {
    this.span = span;
    this.parent = parent;
  }

  /** Of two definitions of a name in one scope, the earlier counts. */
  void define(String key, Definition definition) {
    definitions.merge(
        key, definition, (old, next) -> old.place().start() <= next.place().start() ? old : next);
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
