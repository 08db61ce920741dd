package dev.patois.compiler;

import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.Stores;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Breaks up code that is too large for the JIT. The interpreter's own nodes join the compiled
 * pieces.
 */
final class Splitter {
  private final Function<Code, @Nullable Code> compiler;

  /**
   * @param compiler answers null for code that is too large
   */
  Splitter(Function<Code, @Nullable Code> compiler) {
    this.compiler = compiler;
  }

  Code fit(Code code) {
    Code whole =
        code instanceof Expressions.Constant || code instanceof Variable
            ? code
            : compiler.apply(code);
    return whole == null ? split(code) : whole;
  }

  private Code split(Code code) {
    if (code instanceof Control.Sequence sequence) {
      Code[] all = sequence.statements();
      return all.length == 1
          ? split(all[0])
          : new Control.Sequence(
              new Code[] {
                fit(new Control.Sequence(front(all))), fit(new Control.Sequence(back(all)))
              });
    } else if (code instanceof Control.InlineScope scope) {
      return new Control.InlineScope(scope.slots(), fit(scope.body()));
    } else if (code instanceof Control.FramedScope scope) {
      return new Control.FramedScope(scope.layout(), fit(scope.body()));
    } else if (code instanceof Control.If choice) {
      return ladder(choice.tests(), choice.bodies(), choice.otherwise());
    } else if (code instanceof Control.Switch choice) {
      return new Control.Switch(
          fit(choice.subject()),
          choice.labels(),
          Stream.of(choice.bodies()).map(this::fit).toArray(Code[]::new),
          choice.fallsThrough());
    } else if (code instanceof Control.Loop loop) {
      return new Control.Loop(
          fit(loop.condition()),
          fit(loop.body()),
          fit(loop.step()),
          loop.testsFirst(),
          loop.span(),
          loop.scope(),
          Hot.never());
    } else if (code instanceof Control.Iterate start) {
      return new Control.Iterate(fit(start.source()), start.site(), fit(start.loop()));
    } else if (code instanceof Control.ForEach loop) {
      return new Control.ForEach(
          loop.item(),
          loop.key(),
          loop.reach(),
          fit(loop.body()),
          loop.hasAdvanced(),
          loop.span(),
          loop.scope(),
          Hot.never());
    } else if (code instanceof Control.Jump jump) {
      return new Control.Jump(jump.way(), fit(jump.value()));
    } else if (code instanceof Stores.Assign assign) {
      return new Stores.Assign(assign.target(), fit(assign.value()), assign.reach());
    }
    return code;
  }

  /** A long ladder becomes two: its first rungs, and the rest for when none of those holds. */
  private Code ladder(Expressions.Condition[] tests, Code[] bodies, Code otherwise) {
    if (tests.length == 1) {
      return new Control.If(
          new Expressions.Condition[] {fit(tests[0])}, new Code[] {fit(bodies[0])}, fit(otherwise));
    }
    Code rest = fit(new Control.If(back(tests), back(bodies), otherwise));
    return fit(new Control.If(front(tests), front(bodies), new Piece(rest)));
  }

  private Expressions.Condition fit(Expressions.Condition test) {
    return new Expressions.Condition(fit(test.code()), test.truth());
  }

  private static <T> T[] front(T[] all) {
    return Arrays.copyOf(all, all.length / 2);
  }

  private static <T> T[] back(T[] all) {
    return Arrays.copyOfRange(all, all.length / 2, all.length);
  }

  /**
   * Code that is compiled already. Like the interpreter, it leaves a jump in the machine's flow.
   */
  record Piece(Code code) implements Code {
    @Override
    public Value run(Frame frame) {
      return code.run(frame);
    }
  }
}
