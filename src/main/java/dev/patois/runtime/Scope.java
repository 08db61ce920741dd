package dev.patois.runtime;

import dev.patois.ast.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scope of the source, while it is being resolved: its names, and the slots that they get. */
public final class Scope {
  /** The slots of one frame, which a scope shares with the inline scopes inside it. */
  private static final class Layout {
    int size;
    boolean holdsFunctions;
  }

  private final @Nullable Scope parent;
  private final @Nullable Globals globals;
  private final Layout layout;
  private final boolean isCall;
  private final boolean hasPronouns;
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  /** Names that hold a value from the moment the scope starts. */
  private final Set<String> parameters = new HashSet<>();

  /** Names that have surely been assigned by the time the code being resolved runs. */
  private final Set<String> settled = new HashSet<>();

  private Scope(
      @Nullable Scope parent,
      @Nullable Globals globals,
      Layout layout,
      boolean isCall,
      boolean hasPronouns) {
    this.parent = parent;
    this.globals = globals;
    this.layout = layout;
    this.isCall = isCall;
    this.hasPronouns = hasPronouns;
  }

  public static Scope global(@Nullable Globals globals, boolean hasPronouns) {
    return new Scope(null, globals, new Layout(), false, hasPronouns);
  }

  /** A scope inside this one. It needs a frame if it holds a function, or has none to borrow. */
  public Scope block(Survey survey) {
    Layout frame = survey.hasFunction || isGlobal() ? new Layout() : layout;
    Scope block = new Scope(this, globals, frame, false, hasPronouns);
    block.addOwnNames(survey);
    return block;
  }

  /** The scope of a call of a function that is made in this one. */
  public Scope call(List<String> parameterNames, List<String> copiedNames, Survey survey) {
    Scope call = new Scope(this, globals, new Layout(), true, survey.hasPronoun);
    for (String name : parameterNames) {
      call.slots.put(name, call.layout.size++);
      call.parameters.add(name);
      call.settled.add(name);
    }
    copiedNames.forEach(call::add);
    call.addOwnNames(survey);
    return call;
  }

  private void addOwnNames(Survey survey) {
    layout.holdsFunctions |= survey.hasFunction;
    survey.declared.forEach(this::add);
    for (String name : survey.assigned) {
      if (!isSettled(name)) {
        add(name);
      }
    }
  }

  private void add(String name) {
    if (!slots.containsKey(name)) {
      slots.put(name, layout.size++);
    }
  }

  /** Notes that a name has been assigned, so that no scope which starts later need make it. */
  public void settle(String name) {
    settled.add(name);
  }

  private boolean isSettled(String name) {
    return settled.contains(name) || (!isCall && parent != null && parent.isSettled(name));
  }

  public Variable variable(Node.Name name, Setup setup) {
    NamePolicy policy = setup.names();
    String folded = policy.fold(name.id());
    List<Slot> visible = find(folded, true, true);
    List<Slot> writable = policy.closuresCopy() ? find(folded, false, true) : visible;
    Slot global = globals == null ? null : Slot.global(globals.add(folded));
    Integer index = slots.get(folded);
    Slot local = isGlobal() ? global : index == null ? null : new Slot(0, index);
    boolean makesHere = policy.newVariables() == NamePolicy.NewVariables.INNERMOST && local != null;
    return new Variable(
        name,
        visible.toArray(new Slot[0]),
        writable.toArray(new Slot[0]),
        makesHere ? local : global,
        local,
        policy.unknown() == NamePolicy.Unknown.LIBRARY
            ? setup.library().unknownName(name.id(), setup.semantics())
            : null,
        this);
  }

  /** The slots that may hold a name, nearest first. */
  public List<Slot> find(String name, boolean beyondCall, boolean withGlobal) {
    List<Slot> found = new ArrayList<>();
    int hops = 0;
    for (Scope scope = this; scope.parent != null; scope = scope.parent) {
      Integer index = scope.slots.get(name);
      if (index != null) {
        found.add(new Slot(hops, index));
      }
      if (scope.parameters.contains(name)) {
        return found;
      }
      if (scope.isCall && !beyondCall) {
        break;
      }
      hops += scope.hasOwnFrame() ? 1 : 0;
    }
    if (withGlobal && globals != null) {
      found.add(Slot.global(globals.add(name)));
    }
    return found;
  }

  /** The slots of this scope's own names, in its frame. */
  public int[] ownSlots() {
    int[] own = new int[slots.size()];
    int next = 0;
    for (int slot : slots.values()) {
      own[next++] = slot;
    }
    return own;
  }

  public boolean hasOwnFrame() {
    return parent == null || layout != parent.layout;
  }

  boolean isGlobal() {
    return parent == null;
  }

  /** Whether the running call must keep track of its subject. */
  public boolean hasPronouns() {
    return hasPronouns;
  }

  /** Whether a function is made here, which may then see this scope's frame. */
  public boolean holdsFunctions() {
    return layout.holdsFunctions;
  }

  public boolean isInSession() {
    return globals != null && globals.isSession();
  }

  public int frameSize() {
    return layout.size;
  }

  /** The local names that code here might see. */
  Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.slots.keySet());
    }
    return names;
  }
}
