package dev.patois.runtime.code;

import dev.patois.ast.Reach;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.value.NullValue;
import dev.patois.value.Value;

/** The code that changes a variable or an element. */
public final class Stores {
  private Stores() {}

  public record Assign(Target target, Code value, Reach reach) implements Code {
    @Override
    public Value run(Frame frame) {
      Value stored = value.run(frame);
      target.locate(frame).store(frame, stored, reach);
      return stored;
    }
  }

  public record Update(Target target, Expressions.Link[] links, Reach reach) implements Code {
    @Override
    public Value run(Frame frame) {
      Target.Location place = target.locate(frame);
      Value value = Expressions.Link.fold(place.read(frame, Reach.OUTWARD), links, frame);
      place.store(frame, value, reach);
      return value;
    }
  }

  public record Increment(
      Target target, OperatorSite asNumber, OperatorSite add, Value change, boolean yieldsOld)
      implements Code {
    @Override
    public Value run(Frame frame) {
      Target.Location place = target.locate(frame);
      Value found = place.read(frame, Reach.OUTWARD);
      Value before = asNumber.apply(found, found, frame.machine);
      Value after = add.apply(before, change, frame.machine);
      place.store(frame, after, Reach.OUTWARD);
      return yieldsOld ? before : after;
    }
  }

  public record Modify(Target target, BuiltinCall change, Reach lookup, Reach reach)
      implements Code {
    @Override
    public Value run(Frame frame) {
      Target.Location place = target.locate(frame);
      Value before = place.read(frame, lookup);
      Value[] arguments = new Value[change.arguments().length + 1];
      arguments[0] = before;
      for (int i = 1; i < arguments.length; i++) {
        arguments[i] = change.arguments()[i - 1].run(frame);
      }
      Value after = change.call(arguments, frame.machine);
      if (after != before) {
        place.store(frame, after, reach);
      }
      return after;
    }
  }

  public record Focus(Variable variable) implements Code {
    @Override
    public Value run(Frame frame) {
      variable.focus(frame.machine);
      return NullValue.NULL;
    }
  }

  public record KeepSubject(Code body) implements Code {
    @Override
    public Value run(Frame frame) {
      Variable subject = frame.machine.flow().subject();
      Value value = body.run(frame);
      frame.machine.flow().focusOn(subject);
      return value;
    }
  }
}
