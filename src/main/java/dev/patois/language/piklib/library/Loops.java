package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.world.NameTable;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.value.BooleanValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** The loops whose code is an argument: {@code @WHILE}, {@code @LOOP} and {@code @FOR}. */
public final class Loops {
  /** The feature of a dialect in which {@code @ONEBREAK} ends only the loop that it stands in. */
  public static final String ONE_BREAK_ENDS_LOOP = "@ONEBREAK ends a loop";

  private Loops() {}

  /** One pass of a counted loop. */
  @FunctionalInterface
  public interface Pass {
    @Nullable Unwind run(Value index, Thunk code, World world);
  }

  static Value repeatWhile(Value[] values, Context context) {
    World world = World.of(context);
    Thunk test = (Thunk) values[0];
    Thunk code = (Thunk) values[1];
    while (holds(test.run(), context)) {
      world.machine().meter().step(null);
      Unwind jump = world.runs().block(code);
      if (jump != null && jump != Unwind.CONTINUE) {
        return leave(jump, context);
      }
    }
    return NullValue.NULL;
  }

  private static boolean holds(Value test, Context context) {
    return test instanceof BooleanValue truth ? truth.value() : context.truth(test);
  }

  /** Runs the passes of a loop whose start, length and step follow the code at {@code codeAt}. */
  public static Value count(Value[] values, int codeAt, Context context, Pass pass) {
    World world = World.of(context);
    Thunk code = (Thunk) values[codeAt];
    long start = Numbers.integer(values[codeAt + 1], context);
    long end = start + Numbers.integer(values[codeAt + 2], context);
    int step = Numbers.integer(values[codeAt + 3], context);
    for (long index = start; index < end; index += step) {
      world.machine().meter().step(null);
      Unwind jump = pass.run(context.number((int) index), code, world);
      if (jump != null && jump != Unwind.CONTINUE) {
        return leave(jump, context);
      }
    }
    return NullValue.NULL;
  }

  private static Value leave(Unwind jump, Context context) {
    boolean endsHere =
        jump == Unwind.ONE_BREAK && context.semantics().provides(ONE_BREAK_ENDS_LOOP);
    return endsHere ? NullValue.NULL : jump;
  }

  /** Runs a block that has locals of its own, and perhaps a counter among them. */
  public static @Nullable Unwind inScope(@Nullable Cell counter, Thunk code, World world) {
    NameTable names = world.names();
    int outer = names.localCount();
    try {
      if (counter != null) {
        names.addLocal(counter);
      }
      return world.runs().block(code);
    } finally {
      names.dropLocals(outer);
    }
  }
}
