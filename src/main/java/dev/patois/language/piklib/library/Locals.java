package dev.patois.language.piklib.library;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The live local variables. Scope is dynamic, so there is one stack for the whole run. */
final class Locals {
  private record Binding(String name, @Nullable Cell hidden) {}

  private final Map<String, Cell> newest = new HashMap<>();
  private final Deque<Binding> bindings = new ArrayDeque<>();

  @Nullable Cell find(String name) {
    return newest.get(name);
  }

  void add(Cell local) {
    bindings.push(new Binding(local.name, newest.put(local.name, local)));
  }

  /** Runs a block, whose locals end with it. */
  void inScope(Runnable block) {
    int outer = bindings.size();
    try {
      block.run();
    } finally {
      while (bindings.size() > outer) {
        Binding ended = bindings.pop();
        newest.compute(ended.name, (name, local) -> ended.hidden);
      }
    }
  }
}
