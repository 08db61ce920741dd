package dev.patois.runtime.resolve;

import dev.patois.runtime.Scope;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.ElementTarget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows what pronouns stand for through one function, as its code is resolved in order. */
final class SubjectTrail {
  /** What the subject may be at one point: a variable, or whatever it may be at other points. */
  static final class Point {
    private final @Nullable Variable sure;
    private final List<Point> sources = new ArrayList<>(2);

    private Point(@Nullable Variable sure, Point... sources) {
      this.sure = sure;
      Collections.addAll(this.sources, sources);
    }

    /** The subject, if every way here leaves the same one. */
    @Nullable Variable sure() {
      return sure;
    }

    /** Every possible subject, or null if it may be any. Ask only once all is resolved. */
    @Nullable List<Variable> candidates() {
      Map<Integer, Variable> found = new LinkedHashMap<>();
      Set<Point> seen = new HashSet<>(List.of(this));
      Deque<Point> pending = new ArrayDeque<>(seen);
      while (!pending.isEmpty()) {
        Point next = pending.pop();
        if (next.sure != null) {
          found.putIfAbsent(next.sure.id(), next.sure);
        }
        next.sources.stream().filter(seen::add).forEach(pending::push);
      }
      return seen.contains(ANY) ? null : List.copyOf(found.values());
    }
  }

  private static final Point ANY = new Point(null);

  private final boolean isWanted;
  private Point current;

  /** The start of the innermost loop, which any store inside it may lead back to. */
  private @Nullable Point loop;

  private SubjectTrail(boolean isWanted, Point start) {
    this.isWanted = isWanted;
    this.current = start;
  }

  static SubjectTrail startingWith(@Nullable Variable subject, Scope scope) {
    return new SubjectTrail(scope.hasPronouns(), new Point(subject));
  }

  /** For an input of a session, which starts with whatever the one before it left. */
  static SubjectTrail ofSession() {
    return new SubjectTrail(true, ANY);
  }

  Point here() {
    return current;
  }

  void goTo(Point point) {
    current = point;
  }

  /** Notes that control may also come here from another point. */
  void join(Point other) {
    boolean agree =
        other == current
            || (other.sure != null && current.sure != null && other.sure.id() == current.sure.id());
    current = agree ? current : new Point(null, current, other);
  }

  /** Notes a store. One through a pronoun, or into no variable, leaves the subject as it is. */
  void stored(Target target) {
    Object root = target instanceof ElementTarget element ? element.root() : target;
    if (isWanted && root instanceof Variable variable) {
      current = new Point(variable);
      if (loop != null) {
        loop.sources.add(current);
      }
    }
  }

  /** Resolves code whose parts may run in any order, and any number of times. */
  <T> T repeating(Supplier<T> code) {
    if (!isWanted) {
      return code.get();
    }
    Point outer = loop;
    Point start = new Point(null, current);
    if (outer != null) {
      outer.sources.add(start);
    }
    loop = start;
    current = start;
    T resolved = code.get();
    loop = outer;
    current = start;
    return resolved;
  }

  /** Notes that the next part of such code may follow any other. */
  void anywhere() {
    current = loop == null ? current : loop;
  }
}
