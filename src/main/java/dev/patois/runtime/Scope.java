package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.semantics.NamePolicy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scope of the source, while it is being resolved: its names, and the slots that they get. */
public final class Scope {

  private final @Nullable Scope parent;
  private final @Nullable Globals globals;

  /** The slots of its frame, which it shares with the inline scopes inside it. */
  private final FrameLayout layout;

  private final boolean isCall;

  /** The scope of the call that this one is in, or else the global one. */
  private final Scope owner;

  private final boolean hasPronouns;
  private boolean holdsFunctions;
  private boolean tracksSubject;
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  /** Names that hold a value from the moment the scope starts. */
  private final Set<String> parameters = new HashSet<>();

  /** Names that have surely been assigned by the time the code being resolved runs. */
  private final Set<String> settled = new HashSet<>();

  private Scope(
      @Nullable Scope parent,
      @Nullable Globals globals,
      FrameLayout layout,
      boolean isCall,
      boolean hasPronouns) {
    this.parent = parent;
    this.globals = globals;
    this.layout = layout;
    this.isCall = isCall;
    this.owner = isCall || parent == null ? this : parent.owner;
    this.hasPronouns = hasPronouns;
  }

  public static Scope global(@Nullable Globals globals, boolean hasPronouns) {
    return new Scope(null, globals, new FrameLayout(false), false, hasPronouns);
  }

  /** A scope inside this one. It needs a frame if it holds a function, or has none to borrow. */
  public Scope block(Survey survey) {
    FrameLayout frame = survey.hasFunction || isGlobal() ? new FrameLayout(false) : layout;
    Scope block = new Scope(this, globals, frame, false, hasPronouns);
    block.addOwnNames(survey);
    return block;
  }

  /** The scope of a call of a function that is made in this one. */
  public Scope call(List<String> parameterNames, List<String> copiedNames, Survey survey) {
    Scope call = new Scope(this, globals, new FrameLayout(false), true, survey.hasPronoun);
    for (String name : parameterNames) {
      call.slots.put(name, call.layout.add());
      call.parameters.add(name);
      call.settled.add(name);
    }
    copiedNames.forEach(call::add);
    call.addOwnNames(survey);
    return call;
  }

  private void addOwnNames(Survey survey) {
    holdsFunctions = survey.hasFunction;
    survey.declared.forEach(this::add);
    for (String name : survey.assigned) {
      if (!isSettled(name)) {
        add(name);
      }
    }
  }

  private void add(String name) {
    if (!slots.containsKey(name)) {
      slots.put(name, layout.add());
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
    Slot global = globals == null ? null : globals.slotOf(folded);
    if (global != null && visible.size() == 1 && visible.get(0).isGlobal()) {
      global.layout().mean(global.index());
    }
    Integer index = slots.get(folded);
    Slot local = isGlobal() ? global : index == null ? null : slot(index);
    boolean makesHere = policy.newVariables() == NamePolicy.NewVariables.INNERMOST && local != null;
    Slot fresh = makesHere ? local : global;
    if (global != null && !writable.get(writable.size() - 1).isGlobal()) {
      // The search ended at a parameter, which is always there.
      fresh = writable.get(writable.size() - 1);
    }
    return new Variable(
        name,
        global == null ? -1 : global.index(),
        visible.toArray(new Slot[0]),
        writable.toArray(new Slot[0]),
        fresh,
        local,
        policy.unknown() == NamePolicy.Unknown.LIBRARY
            ? setup.library().unknownName(name.id(), setup.semantics())
            : null,
        this);
  }

  /** The slots that may hold a name, nearest first. */
  private List<Slot> find(String name, boolean beyondCall, boolean withGlobal) {
    List<Slot> found = new ArrayList<>();
    int hops = 0;
    boolean hasLeftCall = false;
    for (Scope scope = this; scope.parent != null; scope = scope.parent) {
      Integer index = scope.slots.get(name);
      if (index != null) {
        found.add(new Slot(hops, index, scope.layout));
        if (hasLeftCall) {
          scope.layout.capture(index);
        }
      }
      if (scope.parameters.contains(name)) {
        return found;
      }
      if (scope.isCall && !beyondCall) {
        break;
      }
      hops += scope.hasOwnFrame() ? 1 : 0;
      hasLeftCall |= scope.isCall;
    }
    if (withGlobal && globals != null) {
      found.add(global(globals, name));
    }
    return found;
  }

  private Slot global(Globals table, String name) {
    Slot slot = table.slotOf(name);
    if (owner.isCall) {
      slot.layout().capture(slot.index());
    }
    return slot;
  }

  /** The slots from which a function made here copies a name. */
  public List<Slot> capture(String name) {
    List<Slot> places = find(name, false, false);
    places.forEach(place -> place.layout().capture(place.index()));
    return places;
  }

  /** A slot of this scope's frame. */
  public Slot slot(int index) {
    return new Slot(0, index, layout);
  }

  /** The slots of this scope's own names, in its frame. */
  public Slot[] ownSlots() {
    Slot[] own = new Slot[slots.size()];
    int next = 0;
    for (int index : slots.values()) {
      own[next++] = slot(index);
    }
    return own;
  }

  public boolean hasOwnFrame() {
    return parent == null || layout != parent.layout;
  }

  boolean isGlobal() {
    return parent == null;
  }

  /** Notes a pronoun whose subject is known only at run time. */
  public void trackSubject() {
    owner.tracksSubject = true;
  }

  /** Whether the running call must keep track of its subject. */
  public boolean tracksSubject() {
    return owner.tracksSubject;
  }

  public boolean hasPronouns() {
    return hasPronouns;
  }

  /** Whether a function is made here, which may then see this scope's frame. */
  public boolean holdsFunctions() {
    return holdsFunctions;
  }

  public FrameLayout layout() {
    return layout;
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
