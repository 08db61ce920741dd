package dev.patois.runtime.code;

import dev.patois.ast.Reach;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.semantics.Operation;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An indexed target. If its root is a variable, a write can make the array that is missing there,
 * or replace a value that cannot change in place.
 */
public record ElementTarget(Code root, Key[] keys, Site<Operation.Write<Value, Value>> write)
    implements Target {

  /** One index, with the rules for reading by it and for passing through it in a write. */
  public record Key(Code value, OperatorSite read, OperatorSite step) {}

  @Override
  public Location locate(Frame frame) {
    Variable variable = root instanceof Target named ? (Variable) named.locate(frame) : null;
    Value container = variable == null ? root.run(frame) : variable.peek(frame, Reach.OUTWARD);
    if (variable != null && container == null && !frame.machine.setup().makesArrays()) {
      container = variable.run(frame);
    }
    Value[] indexes = new Value[keys.length];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = keys[i].value.run(frame);
    }
    return new Found(this, variable, container, indexes);
  }

  /** Sets an element, and answers the container or its replacement. */
  public Value set(Value container, Value key, Value value, Machine machine) {
    try {
      return write.rule(container, key).apply(container, key, value, machine);
    } catch (Fault fault) {
      throw write.place(fault, container, key, machine);
    }
  }

  private record Found(
      ElementTarget element,
      @Nullable Variable variable,
      @Nullable Value container,
      Value[] indexes)
      implements Location {

    /** A write that can make arrays looks again, as an index may have called code that made one. */
    private @Nullable Value root(Frame frame, Reach reach) {
      return variable != null && (reach == Reach.LOCAL || frame.machine.setup().makesArrays())
          ? variable.peek(frame, reach)
          : container;
    }

    @Override
    public Value read(Frame frame, Reach lookup) {
      Value value = Objects.requireNonNullElse(root(frame, lookup), MysteriousValue.MYSTERIOUS);
      for (int i = 0; i < indexes.length; i++) {
        value = element.keys[i].read.apply(value, indexes[i], frame.machine);
      }
      return value;
    }

    @Override
    public void store(Frame frame, Value value, Reach reach) {
      Value before = root(frame, reach);
      Value root = before == null ? new ListValue() : before;
      int last = indexes.length - 1;
      Value inner = root;
      for (int i = 0; i < last; i++) {
        inner = element.keys[i].step.apply(inner, indexes[i], frame.machine);
      }
      Value written = element.set(inner, indexes[last], value, frame.machine);
      Value after = last == 0 ? written : root;
      if (variable != null && after != before) {
        variable.store(frame, after, reach);
      } else if (variable != null) {
        variable.focus(frame.machine);
      }
    }
  }
}
