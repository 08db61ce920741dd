package dev.patois.runtime.code;

import dev.patois.ast.Reach;
import dev.patois.runtime.Code;
import dev.patois.runtime.Exited;
import dev.patois.runtime.Flow.Way;
import dev.patois.runtime.Frame;
import dev.patois.runtime.FrameLayout;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Target;
import dev.patois.semantics.Cursor;
import dev.patois.semantics.Operation;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The code that decides what runs next. A jump is not an exception: it is noted in the machine, and
 * each statement around it stops on seeing the note, until one of them takes it.
 */
public final class Control {
  private Control() {}

  public record Sequence(Code[] statements) implements Code {
    @Override
    public Value run(Frame frame) {
      Value value = NullValue.NULL;
      for (int i = 0; i < statements.length && !frame.machine.flow().isJumping(); i++) {
        value = statements[i].run(frame);
      }
      return value;
    }
  }

  /** A scope that borrows slots of the frame around it. They are emptied each time it starts. */
  public record InlineScope(Slot[] slots, Code body) implements Code {
    @Override
    public Value run(Frame frame) {
      for (Slot slot : slots) {
        frame.slots[slot.index()] = null;
      }
      return body.run(frame);
    }
  }

  /** A scope with a frame of its own, because a function made in it may outlive it. */
  public record FramedScope(FrameLayout layout, Code body) implements Code {
    @Override
    public Value run(Frame frame) {
      return body.run(frame.inner(layout));
    }
  }

  public record If(Expressions.Condition[] tests, Code[] bodies, Code otherwise) implements Code {
    @Override
    public Value run(Frame frame) {
      for (int i = 0; i < tests.length; i++) {
        if (tests[i].holds(frame)) {
          return bodies[i].run(frame);
        }
      }
      return otherwise.run(frame);
    }
  }

  /** There is one more body than there are labels: the last is for no match. */
  public record Switch(Code subject, Expressions.Link[] labels, Code[] bodies, boolean fallsThrough)
      implements Code {
    @Override
    public Value run(Frame frame) {
      Machine machine = frame.machine;
      int next = match(subject.run(frame), frame);
      Value value;
      do {
        value = bodies[next++].run(frame);
      } while (fallsThrough && next < bodies.length && !machine.flow().isJumping());
      if (fallsThrough && machine.flow().jump() == Way.BREAK) {
        machine.flow().endJump();
      }
      return value;
    }

    private int match(Value value, Frame frame) {
      for (int i = 0; i < labels.length; i++) {
        Value label = labels[i].operand().run(frame);
        if (labels[i].operator().apply(value, label, frame.machine) == BooleanValue.TRUE) {
          return i;
        }
      }
      return labels.length;
    }
  }

  public record Loop(
      Expressions.Condition condition,
      Code body,
      Code step,
      boolean testsFirst,
      Span span,
      Scope scope,
      Hot<Code> hot)
      implements Code {
    @Override
    public Value run(Frame frame) {
      Value value = NullValue.NULL;
      boolean goesOn = !testsFirst || condition.holds(frame);
      while (goesOn) {
        // The test has been made, so the rest of this loop is one that tests last.
        Code rest =
            compiled(
                hot, scope, frame, () -> new Loop(condition, body, step, false, span, scope, hot));
        if (rest != null) {
          return rest.run(frame);
        }
        frame.machine.meter().step(span);
        value = body.run(frame);
        if (endsLoop(frame.machine)) {
          break;
        }
        step.run(frame);
        goesOn = condition.holds(frame);
      }
      return value;
    }
  }

  /** Starts a cursor, and leaves it in the machine for the {@link ForEach} inside {@code loop}. */
  public record Iterate(Code source, Site<Operation.Unary<Value, Cursor>> site, Code loop)
      implements Code {
    @Override
    public Value run(Frame frame) {
      frame.machine.flow().handOver(start(source.run(frame), frame.machine));
      return loop.run(frame);
    }

    public Cursor start(Value value, Machine machine) {
      try {
        return site.rule(value, value).apply(value, machine);
      } catch (Fault fault) {
        throw site.place(fault, value, value, machine);
      }
    }
  }

  /**
   * The passes of a loop over a value. It may stand in a scope that its source does not.
   *
   * @param hasAdvanced whether the cursor is already at an element, as when compiled code takes
   *     over
   */
  public record ForEach(
      Target item,
      @Nullable Target key,
      Reach reach,
      Code body,
      boolean hasAdvanced,
      Span span,
      Scope scope,
      Hot<Code> hot)
      implements Code {
    @Override
    public Value run(Frame frame) {
      Cursor cursor = frame.machine.flow().takeCursor();
      Value value = NullValue.NULL;
      for (boolean goesOn = hasAdvanced || advance(cursor); goesOn; goesOn = advance(cursor)) {
        Code rest =
            compiled(
                hot,
                scope,
                frame,
                () -> new ForEach(item, key, reach, body, true, span, scope, hot));
        if (rest != null) {
          frame.machine.flow().handOver(cursor);
          return rest.run(frame);
        }
        frame.machine.meter().step(span);
        item.locate(frame).store(frame, cursor.item(), reach);
        if (key != null) {
          key.locate(frame).store(frame, cursor.key(), reach);
        }
        value = body.run(frame);
        if (endsLoop(frame.machine)) {
          break;
        }
      }
      return value;
    }

    private boolean advance(Cursor cursor) {
      try {
        return cursor.advance();
      } catch (Fault fault) {
        throw fault.at(span);
      }
    }
  }

  /** Counts a pass, and answers the compiled form of the rest of the loop once there is one. */
  private static @Nullable Code compiled(
      Hot<Code> hot, Scope scope, Frame frame, Supplier<Code> rest) {
    Hot<Code> form = hot.forRun(frame.machine);
    if (form.isDue(frame.machine.setup().tier(), frame.machine.meter().steps())) {
      form.keep(frame.machine.compile(rest.get(), scope));
    }
    return form.compiled();
  }

  /** Takes a break or a continue, and answers whether the loop is over. */
  private static boolean endsLoop(Machine machine) {
    Way jump = machine.flow().jump();
    if (jump == null) {
      return false;
    }
    if (jump != Way.RETURN) {
      machine.flow().endJump();
    }
    return jump != Way.CONTINUE;
  }

  public record Jump(Way way, Code value) implements Code {
    @Override
    public Value run(Frame frame) {
      Value result = value.run(frame);
      frame.machine.flow().startJump(way);
      return result;
    }
  }

  /** Ends the program from any depth of calls. It happens once, so an exception is cheap enough. */
  public record Exit() implements Code {
    @Override
    public Value run(Frame frame) {
      throw new Exited();
    }
  }
}
