package dev.patois.language.piklib.world;

import dev.patois.value.Census;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way from a name to an object. Each name has one entry, which holds its newest local and what
 * the last search for it found, so that a lookup is usually one probe of one table.
 */
public final class NameTable {
  public static final String THIS = "THIS";

  /** A power of two. */
  private static final int RECENT_NAMES = 256;

  private static final class Entry {
    final String key;
    @Nullable Local local;
    @Nullable Namespace searchedFrom;
    @Nullable PiklibObject found;

    Entry(String key) {
      this.key = key;
    }
  }

  /** A live local, with the one of the same name that it hides and the one made before it. */
  private record Local(
      Entry entry, PiklibObject object, int depth, @Nullable Local hidden, @Nullable Local below) {}

  /** Lets a dialect find objects under names that nothing declares. */
  public interface Aliases {
    /** What a name stands for, given what the chain of files has under it. */
    @Nullable PiklibObject resolve(String key, @Nullable PiklibObject declared);

    /** Whether a name's meaning may change as an object of another name comes and goes. */
    boolean followsAnother(String key);
  }

  private final Map<String, Entry> entries = new HashMap<>();

  /** The entries that were used last, by hash code. Linked code hits these with one comparison. */
  private final @Nullable Entry[] recent = new Entry[RECENT_NAMES];

  private final Entry self = entry(THIS);
  private final Namespace root = new Namespace(null);
  private Namespace scope = root;
  private @Nullable Aliases aliases;

  /** Scope is dynamic, so there is one stack of locals for the whole run. */
  private @Nullable Local newest;

  /** Locals below this depth are out of sight. */
  private int floor;

  /** What a name in capitals stands for: a local, THIS, or an object in scope. */
  public @Nullable PiklibObject find(String key) {
    Entry entry = existing(key);
    if (entry == null) {
      return aliases == null ? null : aliases.resolve(key, null);
    }
    Local local = entry.local;
    if (local != null && local.depth >= floor) {
      return local.object;
    }
    return entry.searchedFrom == scope ? entry.found : search(key, entry);
  }

  private @Nullable PiklibObject search(String key, Entry entry) {
    PiklibObject declared = scope.nearest(key);
    entry.found = aliases == null ? declared : aliases.resolve(key, declared);
    entry.searchedFrom = aliases != null && aliases.followsAnother(key) ? null : scope;
    return entry.found;
  }

  @SuppressWarnings("ReferenceEquality") // Keys are interned, here and in linked code.
  private @Nullable Entry existing(String key) {
    int slot = key.hashCode() & (RECENT_NAMES - 1);
    Entry entry = recent[slot];
    if (entry == null || entry.key != key) {
      entry = entries.get(key);
      recent[slot] = entry;
    }
    return entry;
  }

  private Entry entry(String key) {
    Entry entry = existing(key);
    if (entry == null) {
      entry = new Entry(key.intern());
      entries.put(entry.key, entry);
    }
    return entry;
  }

  public void resolveWith(Aliases resolver) {
    aliases = resolver;
  }

  /** The outermost file's objects. */
  public Namespace root() {
    return root;
  }

  /** Where a search for a name begins. */
  public Namespace scope() {
    return scope;
  }

  /** Makes searches begin somewhere else, and answers where they began. */
  public Namespace enter(Namespace next) {
    Namespace left = scope;
    scope = next;
    return left;
  }

  /** Puts an object in a file, under its own name. */
  public void declare(Namespace home, PiklibObject object) {
    object.home = home;
    alias(home, object.name(), object);
  }

  public void alias(Namespace home, String key, PiklibObject object) {
    home.objects.put(key, object);
    entry(key).searchedFrom = null;
  }

  /** Takes a name out of a file, if it still stands for this object. */
  public void remove(Namespace home, String key, PiklibObject object) {
    home.objects.remove(key, object);
    entry(key).searchedFrom = null;
  }

  public boolean hasLocal(String key) {
    Entry entry = existing(key);
    return entry != null && entry.local != null && entry.local.depth >= floor;
  }

  public void addLocal(PiklibObject local) {
    Entry entry = entry(local.name());
    newest = new Local(entry, local, localCount(), entry.local, newest);
    entry.local = newest;
  }

  public int localCount() {
    return newest == null ? 0 : newest.depth + 1;
  }

  /** Ends the locals that were made since there were so many. */
  public void dropLocals(int kept) {
    while (newest != null && newest.depth >= kept) {
      newest.entry.local = newest.hidden;
      newest = newest.below;
    }
  }

  /** Does work in a file of its own, where neither the caller's objects nor its locals are seen. */
  public <T> T apart(Namespace inner, Supplier<T> work) {
    Namespace outerScope = enter(inner);
    int outerFloor = floor;
    floor = localCount();
    try {
      return work.get();
    } finally {
      floor = outerFloor;
      scope = outerScope;
    }
  }

  /** Makes THIS name an object, until the matching {@link #unbindThis}. */
  public void bindThis(PiklibObject object) {
    self.local = new Local(self, object, Integer.MAX_VALUE, self.local, null);
  }

  public void unbindThis() {
    self.local = Objects.requireNonNull(self.local).hidden;
  }

  public boolean hasThis() {
    return self.local != null;
  }

  void measure(Census census) {
    scope.measure(census);
    for (Local local = newest; local != null; local = local.below) {
      Namespace.measure(local.object, census);
    }
  }
}
