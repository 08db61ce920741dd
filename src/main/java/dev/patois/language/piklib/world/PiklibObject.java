package dev.patois.language.piklib.world;

import dev.patois.language.piklib.support.Unwind;
import dev.patois.value.Census;
import dev.patois.value.OpaqueValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Something with a name, on which methods can be called and signals fired. */
public abstract class PiklibObject implements OpaqueValue {
  private final String name;
  private final Methods<?> methods;

  /** The file that holds it. A local has none. */
  @Nullable Namespace home;

  private @Nullable Handlers handlers;
  private @Nullable NavigableMap<Integer, PiklibObject> clones;

  protected PiklibObject(String name, Methods<?> methods) {
    this.name = name;
    this.methods = methods;
  }

  /** In capitals. */
  public final String name() {
    return name;
  }

  public final Methods<?> methods() {
    return methods;
  }

  /** The type as a script spells it. */
  public String typeName() {
    return methods.type();
  }

  /** The file that holds it, or for a local, the one whose code is running. */
  public final Namespace home(World world) {
    return home == null ? world.names().scope() : home;
  }

  /** Whether it still stands under its name in a file that the game has not left. */
  public final boolean isLive() {
    return home != null && isDeclared() && home.isOpen();
  }

  /** Whether it has not been removed, or replaced by another of its name. */
  public final boolean isDeclared() {
    return home != null && home.own(name) == this;
  }

  /** What the object's name gives when it is used as a value. */
  public Value value(World world) {
    return StringValue.of(name);
  }

  /** What it holds, in a few words, for a person. */
  public String summary(World world) {
    return "";
  }

  /** What {@code THIS^GETNAME()} gives. The engine's own values are copies there, with no name. */
  public String nameAsThis() {
    return "temp";
  }

  /** The same thing under another name, without the handlers. */
  protected abstract PiklibObject copy(String newName, World world);

  /** Adds what it holds, beyond its name and its handlers, to a count of memory. */
  protected void measure(Census census) {}

  /** Hears that it was put in its file, or that a clone was. */
  public void placed(World world) {}

  /** Takes it out of its file. */
  public void remove(World world) {
    world.names().remove(home(world), name, this);
  }

  /** Whether a call of this method, named in capitals, would find one. */
  public boolean understands(String method, World world) {
    return methods.takesAny() || world.method(methods, method).isDeclared();
  }

  /** Calls a method whose name, in capitals, was not known until now. */
  public final Value call(String method, Value[] arguments, World world) {
    return Unwind.throwIfOne(world.method(methods, method).call(this, arguments, world));
  }

  /** Sets the handler for {@code SIGNAL} or {@code SIGNAL^VALUE}. Null removes it. */
  public final void setHandler(String key, @Nullable Handler handler) {
    if (handlers == null) {
      handlers = new Handlers();
    }
    handlers.set(key, handler);
  }

  public final boolean hasHandlers() {
    return handlers != null;
  }

  public final boolean listensTo(String signal) {
    return handlers != null && handlers.has(signal);
  }

  /** Runs the handler for this signal and value, and answers whether there was one. */
  public final boolean fire(String signal, @Nullable Value value, World world) {
    Handler handler = handlers == null ? null : handlers.find(signal, value, world);
    if (handler != null) {
      world.runs().handle(this, handler, value, world);
    }
    return handler != null;
  }

  /** Its clones, by number. */
  public final NavigableMap<Integer, PiklibObject> clones() {
    if (clones == null) {
      clones = new TreeMap<>();
    }
    return clones;
  }

  /** Makes the next clone, beside the original. */
  public final void addClone(World world) {
    int number = clones().isEmpty() ? 1 : clones().lastKey() + 1;
    PiklibObject clone = copy(name + "_" + number, world);
    clone.handlers = handlers == null ? null : handlers.copy();
    clones().put(number, clone);
    Namespace file = home(world);
    world.names().declare(file, clone);
    if (file.own(name + "_0") == null) {
      world.names().alias(file, name + "_0", this);
    }
    clone.placed(world);
  }

  /** Deletes the clones with the numbers from one to another. */
  public final void removeClones(int first, int last, World world) {
    if (first <= last) {
      Map<Integer, PiklibObject> doomed = clones().subMap(first, true, last, true);
      doomed.values().forEach(clone -> clone.remove(world));
      doomed.clear();
    }
  }
}
