package dev.patois.runtime.code;

import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.BooleanValue;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** The code that computes a value and stores nothing. */
public final class Expressions {
  private Expressions() {}

  public record Constant(Value value) implements Code {
    public static final Constant NULL = new Constant(NullValue.NULL);

    @Override
    public Value run(Frame frame) {
      return value;
    }
  }

  /** A string literal. Some dialects change strings in place, so each use gets its own. */
  public record FreshString(StringValue text) implements Code {
    @Override
    public Value run(Frame frame) {
      return text.copy();
    }
  }

  /** An operator and its right operand. */
  public record Link(OperatorSite operator, Code operand) {
    static Value fold(Value first, Link[] links, Frame frame) {
      Value value = first;
      for (Link link : links) {
        value = link.operator.apply(value, link.operand.run(frame), frame.machine);
      }
      return value;
    }
  }

  public record Chain(Code first, Link[] links) implements Code {
    @Override
    public Value run(Frame frame) {
      return Link.fold(first.run(frame), links, frame);
    }
  }

  /** A rule about one value: a unary operator, or the copy that an assignment stores. */
  public record Unary(OperatorSite operator, Code operand) implements Code {
    @Override
    public Value run(Frame frame) {
      Value value = operand.run(frame);
      return operator.apply(value, value, frame.machine);
    }
  }

  /** Code whose value is used as true or false. */
  public record Condition(Code code, OperatorSite truth) {
    boolean holds(Frame frame) {
      return isTrue(code.run(frame), frame);
    }

    boolean isTrue(Value value, Frame frame) {
      return truth.apply(value, value, frame.machine) == BooleanValue.TRUE;
    }
  }

  public record ShortCircuit(boolean stopsAt, Condition[] tested, Code last) implements Code {
    @Override
    public Value run(Frame frame) {
      for (Condition operand : tested) {
        Value value = operand.code.run(frame);
        if (operand.isTrue(value, frame) == stopsAt) {
          return value;
        }
      }
      return last.run(frame);
    }
  }

  public record MakeList(Code[] items) implements Code {
    @Override
    public Value run(Frame frame) {
      return ListValue.of(runAll(items, frame));
    }
  }

  /** An error that is raised only if it is reached. */
  public record Fail(String message, Span span) implements Code {
    @Override
    public Value run(Frame frame) {
      throw Fault.runtime(message).at(span);
    }
  }

  static Value[] runAll(Code[] codes, Frame frame) {
    Value[] values = new Value[codes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = codes[i].run(frame);
    }
    return values;
  }
}
