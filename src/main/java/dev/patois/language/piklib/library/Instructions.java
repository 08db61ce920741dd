package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The {@code @} instructions. {@code @IF} is not here: it lowers to the shared node. */
public final class Instructions {
  private Instructions() {}

  static void define(Rules rules) {
    action(rules, "scope", 1, call -> call.world().locals.inScope(((Thunk) call.any(0))::run));
    action(rules, "run named", 1, Instructions::runNamed);
    for (String type : List.of("INT", "DOUBLE", "STRING", "BOOL")) {
      action(rules, "@" + type, 2, call -> declare(call, type));
    }
    action(rules, "@WHILE", 2, Instructions::repeatWhile);
    action(rules, "@LOOP", 4, call -> loop(call, 0, index -> withLocal("_I_", index, call, 0)));
    jump(rules, "@BREAK", Unwind.BREAK);
    jump(rules, "@ONEBREAK", Unwind.ONE_BREAK);
    jump(rules, "@CONTINUE", Unwind.CONTINUE);
    rules.builtin(
        Signature.of("@RETURN", "Sets the behaviour's result, and goes on.", "value?"),
        (values, context) -> {
          World.of(context).runs.result = values.length == 0 ? NullValue.NULL : values[0];
          return NullValue.NULL;
        });
    rules.builtin(
        Signature.of("@CONV", "Casts a value to the type with a name.", "value", "type"),
        (values, context) -> cast(values[0], context.text(values[1]), context));
  }

  /** Defines an instruction that yields NULL. */
  public static void action(Rules rules, String name, int count, Consumer<Invocation> body) {
    Builtin.Body action =
        (values, context) -> {
          body.accept(new Invocation(World.of(context), name, values));
          return NullValue.NULL;
        };
    if (name.startsWith("@")) {
      rules.builtin(new Signature(name, Collections.nCopies(count, "argument"), ""), action);
    } else {
      rules.builtin(name, Builtin.of(count, action));
    }
  }

  private static void jump(Rules rules, String name, Unwind jump) {
    action(
        rules,
        name,
        0,
        call -> {
          throw jump;
        });
  }

  private static Value cast(Value value, String typeName, Context context) {
    Type<?> type = Numbers.typeNamed(typeName.toUpperCase(Locale.ROOT), context);
    if (type == null) {
      throw Fault.runtime(
          "cannot convert to "
              + Wording.quote(typeName)
              + "; the types are INTEGER, DOUBLE, STRING and BOOL");
    }
    return context.cast(value, type);
  }

  private static void declare(Invocation call, String type) {
    String name = call.world().key(call.text(0));
    if (call.world().locals.find(name) == null) {
      call.world().locals.add(new Cell(name, cast(call.any(1), type, call.context())));
    }
  }

  private static void runNamed(Invocation call) {
    if (call.world().find(call.text(0)) instanceof Behaviour behaviour) {
      behaviour.runInPlace(List.of(), call.world());
    } else {
      call.world().call(call.text(0), "RUN", new Value[0]);
    }
  }

  private static void repeatWhile(Invocation call) {
    while (call.context().truth(((Thunk) call.any(0)).run())) {
      call.world().machine.meter().step(null);
      Unwind.CONTINUE.ends(((Thunk) call.any(1))::run);
    }
  }

  /** Runs the passes of a loop whose start, length and step follow the code at {@code codeAt}. */
  public static void loop(Invocation call, int codeAt, IntConsumer pass) {
    count(
        call.integer(codeAt + 1),
        call.integer(codeAt + 2),
        call.integer(codeAt + 3),
        call.world(),
        index -> {
          Unwind.CONTINUE.ends(() -> pass.accept(index));
          return true;
        });
  }

  /** Counts from a start, for as long as each pass answers true. */
  static void count(long start, int length, int step, World world, IntPredicate pass) {
    for (long index = start; index < start + length; index += step) {
      world.machine.meter().step(null);
      if (!pass.test((int) index)) {
        return;
      }
    }
  }

  public static void withLocal(String name, int index, Invocation call, int codeAt) {
    Locals locals = call.world().locals;
    locals.inScope(
        () -> {
          locals.add(new Cell(name, call.context().number(index)));
          ((Thunk) call.any(codeAt)).run();
        });
  }
}
