package dev.patois.language.piklib.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of a scope before a run. One file may be loaded inside several others. */
final class FileScope {
  /**
   * Something that a name may stand for.
   *
   * @param type empty if only a run could tell
   * @param inside for a CLASS or an instance, the scope of its file if there is one
   */
  record Known(String type, FileScope home, @Nullable FileScope inside) {}

  final Map<String, List<Known>> names = new HashMap<>();
  final Set<FileScope> outers = new LinkedHashSet<>();

  /** The scopes that a CNVLOADER adds this file to. */
  final Set<FileScope> hosts = new LinkedHashSet<>();

  /** Where its paths start. */
  final String folder;

  /** Whether nothing is seen to load it, so that any name may be around it. */
  boolean isAdrift;

  private final Map<String, Set<Known>> innerNames = new HashMap<>();
  private @Nullable Set<FileScope> around;

  FileScope(String folder) {
    this.folder = folder;
  }

  void add(String key, Known known) {
    List<Known> meanings = names.computeIfAbsent(key, unused -> new ArrayList<>(1));
    if (!meanings.contains(known)) {
      meanings.add(known);
    }
  }

  /** The nearest meanings of a name, along each way outwards. */
  List<Known> nearest(String key) {
    List<Known> own = names.get(key);
    if (own != null) {
      return own;
    }
    List<Known> found = new ArrayList<>();
    Set<FileScope> seen = new HashSet<>(outers);
    Deque<FileScope> pending = new ArrayDeque<>(outers);
    while (!pending.isEmpty()) {
      FileScope next = pending.poll();
      List<Known> there = next.names.get(key);
      if (there != null) {
        found.addAll(there);
      } else {
        next.outers.stream().filter(seen::add).forEach(pending::add);
      }
    }
    return found;
  }

  /** This scope and all those around it. Ask only once every file has its place. */
  Set<FileScope> around() {
    if (around == null) {
      around = new HashSet<>(Set.of(this));
      Deque<FileScope> pending = new ArrayDeque<>(around);
      while (!pending.isEmpty()) {
        pending.poll().outers.stream().filter(around::add).forEach(pending::add);
      }
    }
    return around;
  }

  /** Notes the names of a scope inside this one. Many scenes may agree, and then count once. */
  void addInner(FileScope scope) {
    scope.names.forEach(
        (key, meanings) -> {
          Set<Known> merged = innerNames.computeIfAbsent(key, unused -> new LinkedHashSet<>(2));
          meanings.forEach(known -> merged.add(new Known(known.type, this, known.inside)));
        });
  }

  /** What a name stands for in the scopes inside this one, whose code may call its behaviours. */
  Set<Known> inner(String key) {
    return innerNames.getOrDefault(key, Set.of());
  }
}
