package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.POP;

import dev.patois.ast.Reach;
import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Code;
import dev.patois.runtime.Flow;
import dev.patois.runtime.Frame;
import dev.patois.runtime.FrameLayout;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.meter.Meter;
import dev.patois.semantics.Cursor;
import dev.patois.source.Span;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits statements. A jump that the interpreter notes in the machine is a plain goto here. Each
 * statement is given the cell where its value goes, or null if nothing wants it.
 */
final class ControlEmitter {
  /** Where a break or a continue goes, and the cell that it leaves with no value. */
  private record Exit(Label label, @Nullable LocalCell result) {}

  private final Unit unit;
  private final Deque<Exit> breaks = new ArrayDeque<>();
  private final Deque<Exit> continues = new ArrayDeque<>();

  private boolean hasLoop;

  /** The local that holds the cursor of the loop that comes next, if this unit started it. */
  private int startedCursor = -1;

  ControlEmitter(Unit unit) {
    this.unit = unit;
  }

  static boolean isStatement(Code code) {
    return code instanceof Splitter.Piece
        || (code.getClass().getNestHost() == Control.class && !(code instanceof Control.Exit));
  }

  boolean hasLoop() {
    return hasLoop;
  }

  void statement(Code code, @Nullable LocalCell result) {
    unit.countNode();
    int inUse = unit.out.firstFree;
    if (code instanceof Control.Sequence sequence && sequence.statements().length > 0) {
      statement(allButLast(sequence), result);
    } else if (code instanceof Control.Sequence) {
      yieldNull(result);
    } else if (code instanceof Control.InlineScope scope) {
      for (Slot slot : scope.slots()) {
        unit.out.op(ACONST_NULL);
        unit.cells.storage(slot).store();
      }
      statement(scope.body(), result);
    } else if (code instanceof Control.FramedScope scope) {
      framed(scope, result);
    } else if (code instanceof Control.If choice) {
      choice(choice, result);
    } else if (code instanceof Control.Switch choice) {
      choice(choice, result);
    } else if (code instanceof Control.Loop loop) {
      loop(loop, result);
    } else if (code instanceof Control.Iterate start) {
      iterate(start, result);
    } else if (code instanceof Control.ForEach loop) {
      passes(loop, result);
    } else if (code instanceof Splitter.Piece piece) {
      piece(piece, result);
    } else if (code instanceof Control.Jump jump) {
      jump(jump);
    } else if (result != null || !(code instanceof Expressions.Constant)) {
      Held value = unit.expressions.held(code);
      if (result != null) {
        result.store(value);
      }
    }
    unit.out.firstFree = inUse;
  }

  /** Emits the statements whose values nothing wants, and answers the last. */
  Code allButLast(Control.Sequence sequence) {
    Code[] statements = sequence.statements();
    for (int i = 0; i < statements.length - 1; i++) {
      statement(statements[i], null);
    }
    return statements[statements.length - 1];
  }

  private void yieldNull(@Nullable LocalCell result) {
    if (result != null) {
      unit.out.constant(NullValue.NULL, Value.class);
      result.storeObject();
    }
  }

  private void framed(Control.FramedScope scope, @Nullable LocalCell result) {
    int outer = unit.frame;
    unit.frame =
        unit.out
            .load(outer)
            .constant(scope.layout(), FrameLayout.class)
            .call(Frame.class, "inner")
            .keep();
    unit.framesEntered++;
    unit.cells.clear(scope.layout());
    statement(scope.body(), result);
    unit.framesEntered--;
    unit.frame = outer;
  }

  /**
   * A piece stands last in its unit and outside any loop, so a jump that it leaves just goes on
   * out.
   */
  private void piece(Splitter.Piece piece, @Nullable LocalCell result) {
    unit.interpret(piece.code());
    if (result == null) {
      unit.out.op(POP);
    } else {
      result.store();
    }
  }

  private void choice(Control.If choice, @Nullable LocalCell result) {
    Label done = new Label();
    for (int i = 0; i < choice.tests().length; i++) {
      Label next = new Label();
      unit.expressions.jumpIf(false, choice.tests()[i], next);
      statement(choice.bodies()[i], result);
      unit.out.jump(GOTO, done).mark(next);
    }
    statement(choice.otherwise(), result);
    unit.out.mark(done);
  }

  private void choice(Control.Switch choice, @Nullable LocalCell result) {
    int subject = unit.expressions.kept(choice.subject());
    List<Label> starts = new ArrayList<>();
    for (Expressions.Link label : choice.labels()) {
      starts.add(new Label());
      unit.guards.apply(label.operator(), subject, unit.expressions.kept(label.operand()));
      unit.out
          .constant(BooleanValue.TRUE, Value.class)
          .jump(IF_ACMPEQ, starts.get(starts.size() - 1));
    }
    starts.add(new Label());
    unit.out.jump(GOTO, starts.get(starts.size() - 1));
    Label done = new Label();
    if (choice.fallsThrough()) {
      breaks.push(new Exit(done, result));
    }
    for (int i = 0; i < starts.size(); i++) {
      unit.out.mark(starts.get(i));
      statement(choice.bodies()[i], result);
      if (!choice.fallsThrough()) {
        unit.out.jump(GOTO, done);
      }
    }
    if (choice.fallsThrough()) {
      breaks.pop();
    }
    unit.out.mark(done);
  }

  private void loop(Control.Loop loop, @Nullable LocalCell result) {
    Label top = new Label();
    Label done = new Label();
    yieldNull(result);
    unit.out.mark(top);
    if (loop.testsFirst()) {
      unit.expressions.jumpIf(false, loop.condition(), done);
    }
    countStep(loop.span());
    pass(loop.body(), done, result);
    statement(loop.step(), null);
    if (!loop.testsFirst()) {
      unit.expressions.jumpIf(false, loop.condition(), done);
    }
    unit.out.jump(GOTO, top).mark(done);
  }

  private void iterate(Control.Iterate start, @Nullable LocalCell result) {
    unit.guards.cursor(start, unit.expressions.kept(start.source()));
    startedCursor = unit.out.keep();
    statement(start.loop(), result);
  }

  private void passes(Control.ForEach loop, @Nullable LocalCell result) {
    Bytecode out = unit.out;
    Label top = new Label();
    Label done = new Label();
    int cursor =
        startedCursor >= 0
            ? startedCursor
            : out.load(Unit.MACHINE)
                .call(Machine.class, "flow")
                .call(Flow.class, "takeCursor")
                .keep();
    startedCursor = -1;
    yieldNull(result);
    if (!loop.hasAdvanced()) {
      advance(loop, cursor).jump(IFEQ, done);
    }
    out.mark(top);
    countStep(loop.span());
    bind(loop.item(), out.load(cursor).call(Cursor.class, "item").keep(), loop.reach());
    if (loop.key() != null) {
      bind(loop.key(), out.load(cursor).call(Cursor.class, "key").keep(), loop.reach());
    }
    pass(loop.body(), done, result);
    advance(loop, cursor).jump(IFNE, top).mark(done);
  }

  private Bytecode advance(Control.ForEach loop, int cursor) {
    unit.faults.at(loop.span());
    return unit.out.load(cursor).call(Cursor.class, "advance");
  }

  private void bind(Target target, int value, Reach reach) {
    if (PronounEmitter.isNamed(target) && (reach == Reach.OUTWARD || reach == Reach.LOCAL)) {
      Held item = new Held.Boxed(unit, value);
      unit.pronouns.locate(target).use(variable -> unit.variables.store(variable, item, reach));
      return;
    }
    unit.sharesFrame();
    unit.out.constant(target, Target.class).load(unit.frame).call(Target.class, "locate");
    unit.out
        .load(unit.frame)
        .load(value)
        .constant(reach, Reach.class)
        .call(Target.Location.class, "store");
  }

  private void countStep(Span place) {
    hasLoop = true;
    unit.meter().constant(place, Span.class).call(Meter.class, "step");
  }

  private void pass(Code body, Label done, @Nullable LocalCell result) {
    Label next = new Label();
    breaks.push(new Exit(done, result));
    continues.push(new Exit(next, result));
    statement(body, result);
    breaks.pop();
    continues.pop();
    unit.out.mark(next);
  }

  private void jump(Control.Jump jump) {
    Exit exit =
        jump.way() == Flow.Way.RETURN
            ? null
            : (jump.way() == Flow.Way.BREAK ? breaks : continues).peek();
    if (exit != null) {
      yieldNull(exit.result);
      unit.out.jump(GOTO, exit.label);
      return;
    }
    Held value = unit.expressions.held(jump.value());
    if (unit.routine == null) {
      unit.out
          .load(Unit.MACHINE)
          .call(Machine.class, "flow")
          .constant(jump.way(), Flow.Way.class)
          .call(Flow.class, "startJump");
    }
    leave(value);
  }

  /** Ends the unit with a value. */
  void leave(Held value) {
    unit.cells.saveCached();
    unit.pronouns.leave();
    if (unit.routine == null) {
      value.loadToKeep();
    } else if (value instanceof Held.Boxed) {
      value.load();
      unit.pushPacking().load(Unit.MACHINE).call(Support.class, "returned");
    } else {
      unit.out.load(Unit.MACHINE);
      value.pushWord();
      unit.out.call(Machine.class, "returnWord");
      value.pushReference();
    }
    unit.out.op(ARETURN);
  }
}
