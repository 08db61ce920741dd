package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.MysteriousValue;
import dev.patois.value.Value;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One mention of a name. Whether a scope has a variable is known only at run time, so this lists
 * the few slots that might hold it, nearest first.
 *
 * @param id the same number for every mention of one name
 * @param visible the slots that a read tries
 * @param writable the slots that an outward store tries
 * @param fresh where an outward store makes a new variable, if it may have to
 * @param local the current scope's slot, if anything can be stored there
 * @param inLibrary reads the name when no slot holds it, if the name policy leaves that to the
 *     library
 */
public record Variable(
    Node.Name name,
    int id,
    Slot[] visible,
    Slot[] writable,
    @Nullable Slot fresh,
    @Nullable Slot local,
    @Nullable Function<Machine, Value> inLibrary,
    Scope scope)
    implements Code, Target, Target.Location {

  @Override
  public Value run(Frame frame) {
    Value value = peek(frame, Reach.OUTWARD);
    return value == null ? missing(frame.machine) : value;
  }

  @Override
  public Variable locate(Frame frame) {
    return this;
  }

  @Override
  public Value read(Frame frame, Reach lookup) {
    Value value = peek(frame, lookup);
    return value == null ? missing(frame.machine) : value;
  }

  /** The value, or null if there is no such variable. */
  public @Nullable Value peek(Frame frame, Reach lookup) {
    if (lookup == Reach.LOCAL) {
      return local == null ? null : local.get(frame);
    }
    return firstOf(visible, frame);
  }

  static @Nullable Value firstOf(Slot[] slots, Frame frame) {
    for (Slot slot : slots) {
      Value value = slot.get(frame);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  @Override
  public void store(Frame frame, Value value, Reach reach) {
    Slot slot = Objects.requireNonNull(reach == Reach.OUTWARD ? nearest(frame) : local);
    if (reach == Reach.OUTWARD || reach == Reach.LOCAL || slot.get(frame) == null) {
      slot.set(frame, value);
    } else if (reach == Reach.NEW) {
      throw Fault.runtime(Wording.quote(name.id()) + " is already declared").at(name.span());
    }
    focus(frame.machine);
  }

  private @Nullable Slot nearest(Frame frame) {
    for (Slot slot : writable) {
      if (slot.get(frame) != null) {
        return slot;
      }
    }
    return fresh;
  }

  /** This mention, but giving a stand-in when there is no such variable. */
  public Variable orElse(Value standIn) {
    Function<Machine, Value> unset =
        machine -> {
          machine.checkAbsent(name.id());
          return standIn;
        };
    return new Variable(name, id, visible, writable, fresh, local, unset, scope);
  }

  /** Makes this the variable that pronouns stand for. */
  public void focus(Machine machine) {
    if (scope.tracksSubject()) {
      machine.flow().focusOn(this);
    }
  }

  /** Reads this name when no local variable has it. */
  public Value global(Machine machine) {
    Value value = machine.globals()[id];
    return value == null ? missing(machine) : value;
  }

  /** What reading this name gives when there is no such variable. */
  public Value missing(Machine machine) {
    try {
      if (inLibrary != null) {
        return inLibrary.apply(machine);
      }
      machine.checkAbsent(name.id());
      if (machine.setup().names().unknown() == NamePolicy.Unknown.ERROR) {
        throw unknown(machine);
      }
      return MysteriousValue.MYSTERIOUS;
    } catch (Fault fault) {
      throw fault.at(name.span());
    }
  }

  private Fault unknown(Machine machine) {
    String message = "unknown name " + Wording.quote(name.id());
    Setup setup = machine.setup();
    String folded = setup.names().fold(name.id());
    Set<String> known = scope.names();
    known.addAll(machine.variables().keySet());
    if (setup.names().builtinsByName()) {
      if (setup.semantics().builtin(folded) != null) {
        return Fault.runtime(message + "; a built-in can be called, but is not a value");
      }
      known.addAll(setup.semantics().builtinNames());
    }
    return Fault.runtime(message + Wording.suggestion(folded, known));
  }
}
