package dev.patois.language.piklib.world;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of one loaded file. A name that it lacks is sought in the file around it. */
public final class Namespace {
  final Map<String, PiklibObject> objects = new LinkedHashMap<>();
  final @Nullable Namespace outer;
  private boolean isClosed;

  public Namespace(@Nullable Namespace outer) {
    this.outer = outer;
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

  /** Says that the game has left this file. Code that is still running in it goes on. */
  public void close() {
    isClosed = true;
  }

  public boolean isOpen() {
    return !isClosed && (outer == null || outer.isOpen());
  }
}
