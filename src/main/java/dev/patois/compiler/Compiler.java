package dev.patois.compiler;

import dev.patois.compiler.bytecode.ClassBuilder;
import dev.patois.compiler.bytecode.Convention;
import dev.patois.compiler.bytecode.Refusal;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the three kinds of unit. A null result means that the caller must do without. */
public final class Compiler {
  private Compiler() {}

  /** Compiles a loop, a body or a program, in pieces if it is too large for the JIT. */
  public static Code statement(Code code, @Nullable Scope scope, Setup setup) {
    List<Caching> choices = scope == null ? List.of(Caching.NOTHING) : List.of(Caching.values());
    return new Splitter(piece -> whole(piece, choices, setup)).fit(code);
  }

  /** Compiles code as one method, keeping as many of its variables in JVM locals as is safe. */
  private static @Nullable Code whole(Code code, List<Caching> choices, Setup setup) {
    for (Caching caching : choices) {
      try {
        ClassBuilder type = new ClassBuilder(Code.class);
        new Unit(type, setup, caching, null).emit(Code.class, unit -> statement(code, unit));
        return type.instantiate(Code.class);
      } catch (Refusal refusal) {
        if (refusal == Refusal.TOO_LARGE) {
          break;
        }
      }
    }
    return null;
  }

  private static void statement(Code code, Unit unit) {
    unit.out.load(Unit.HOLDER).field(Frame.class, "machine").store(Unit.MACHINE);
    unit.cells.whileCached(() -> unit.control.leave(unit.expressions.held(code)));
  }

  /** Compiles a function that fits one method, and that needs the interpreter for nothing. */
  public static Tier.@Nullable Entry function(Routine routine, Setup setup) {
    for (Caching caching : List.of(Caching.EVERYTHING, Caching.UNCAPTURED)) {
      try {
        Convention convention = Convention.of(routine.arity());
        ClassBuilder type = new ClassBuilder(Tier.Entry.class, convention.type());
        new Unit(type, setup, caching, routine)
            .emitFunction(convention, unit -> new FunctionEmitter(unit, routine).body());
        new Unit(type, setup, Caching.NOTHING, routine)
            .emit(Tier.Entry.class, unit -> new FunctionEmitter(unit, routine).entry(convention));
        return type.instantiate(Tier.Entry.class);
      } catch (Refusal refusal) {
        if (refusal == Refusal.TOO_LARGE) {
          break;
        }
      }
    }
    return null;
  }

  /** Compiles an expression that calls no function and needs no frame. */
  public static Tier.@Nullable Direct formula(
      Code code, int[] inputs, Globals names, Environment environment, Setup setup) {
    try {
      ClassBuilder type = new ClassBuilder(Tier.Direct.class);
      boolean isOnDoubles = DoubleFormula.suits(code, setup);
      Unit.ofFormula(type, setup)
          .emit(
              Tier.Direct.class,
              isOnDoubles ? DoubleFormula.OTHERWISE : null,
              unit -> new Formulas(unit).emit(code, inputs, names, environment));
      if (isOnDoubles) {
        Unit.ofFormula(type, setup)
            .emit(Tier.Direct.class, unit -> new DoubleFormula(unit, inputs).emit(code));
      }
      return type.instantiate(Tier.Direct.class);
    } catch (Refusal refusal) {
      return null;
    }
  }
}
