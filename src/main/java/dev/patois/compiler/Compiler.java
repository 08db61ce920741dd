package dev.patois.compiler;

import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import org.jspecify.annotations.Nullable;

/** Compiles the three kinds of unit. Each method answers null for code that stays interpreted. */
public final class Compiler {
  private Compiler() {}

  /** Compiles a loop or a program, keeping as many of its variables in JVM locals as is safe. */
  public static @Nullable Code statement(Code code, @Nullable Scope scope, Setup setup) {
    for (Caching caching : Caching.choicesFor(scope, setup)) {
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
    Bytecode out = unit.out;
    out.load(Unit.HOLDER).field(Frame.class, "machine").store(Unit.MACHINE);
    unit.variables.loadCached();
    unit.expressions.value(code);
    unit.control.leave();
  }

  /** Compiles a function whose variables need no frame. */
  public static Tier.@Nullable Entry function(Routine routine, Setup setup) {
    try {
      ClassBuilder type = new ClassBuilder(Tier.Entry.class);
      Unit body = new Unit(type, setup, Caching.OWN_FRAME, routine);
      body.emitFunction(unit -> unit.calls.body(routine));
      new Unit(type, setup, Caching.NOTHING, routine)
          .emit(Tier.Entry.class, unit -> unit.calls.entry(routine));
      return type.instantiate(Tier.Entry.class);
    } catch (Refusal refusal) {
      return null;
    }
  }

  /** Compiles an expression that calls no function and needs no frame. */
  public static Tier.@Nullable Direct formula(
      Code code, int[] inputs, Globals names, Environment environment, Setup setup) {
    try {
      ClassBuilder type = new ClassBuilder(Tier.Direct.class);
      Unit.ofFormula(type, setup)
          .emit(
              Tier.Direct.class, unit -> new Formulas(unit).emit(code, inputs, names, environment));
      return type.instantiate(Tier.Direct.class);
    } catch (Refusal refusal) {
      return null;
    }
  }
}
