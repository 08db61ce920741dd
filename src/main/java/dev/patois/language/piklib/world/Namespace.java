package dev.patois.language.piklib.world;

import dev.patois.value.Census;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of one loaded file. A name that it lacks is sought in the file around it. */
public final class Namespace {
  /** An object with its entries in two tables, roughly. */
  private static final int BYTES_AN_OBJECT = 200;

  final Map<String, PiklibObject> objects = new LinkedHashMap<>();
  final @Nullable Namespace outer;
  private final int depth;
  private boolean isClosed;

  public Namespace(@Nullable Namespace outer) {
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  /** How many files are around it. */
  public int depth() {
    return depth;
  }

  public @Nullable Namespace outer() {
    return outer;
  }

  /** The object of this very file that has a name, which is in capitals. */
  public @Nullable PiklibObject own(String key) {
    return objects.get(key);
  }

  /** The nearest object with a name, from here outwards. */
  public @Nullable PiklibObject nearest(String key) {
    for (Namespace at = this; at != null; at = at.outer) {
      PiklibObject object = at.objects.get(key);
      if (object != null) {
        return object;
      }
    }
    return null;
  }

  public Map<String, PiklibObject> objects() {
    return Collections.unmodifiableMap(objects);
  }

  /** Adds this file's objects, and those of the files around it, to a count of memory. */
  public void measure(Census census) {
    for (Namespace at = this; at != null && census.addOnce(at, BYTES_AN_OBJECT); at = at.outer) {
      at.objects.values().forEach(object -> measure(object, census));
    }
  }

  static void measure(PiklibObject object, Census census) {
    if (census.addOnce(object, BYTES_AN_OBJECT + 2L * object.name().length())) {
      object.measure(census);
    }
  }

  /** Says that the game has left this file. Code that is still running in it goes on. */
  public void close() {
    isClosed = true;
  }

  public boolean isOpen() {
    return !isClosed && (outer == null || outer.isOpen());
  }
}
