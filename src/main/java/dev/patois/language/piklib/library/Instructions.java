package dev.patois.language.piklib.library;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.world.World;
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
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The {@code @} instructions. */
final class Instructions {
  private Instructions() {}

  static void define(Rules rules) {
    Jumps.Jumping scope =
        (values, context) ->
            Unwind.orNull(Loops.inScope(null, (Thunk) values[0], World.of(context)));
    rules.builtin("scope", Builtin.of(1, scope));
    rules.builtin(Statements.ATTEMPT, Builtin.of(1, (Jumps.Jumping) Statements::attempt));
    LocalDeclaration.define(rules);
    defineControl(rules);
    jump(
        rules,
        "@BREAK",
        "Ends the behaviour and its callers, up to a RUNLOOPED or a handler.",
        Unwind.BREAK);
    jump(rules, "@ONEBREAK", "Ends the running behaviour. Its caller goes on.", Unwind.ONE_BREAK);
    jump(rules, "@CONTINUE", "Goes on to the next pass of the nearest loop.", Unwind.CONTINUE);
    rules.builtin(
        Signature.of("@RETURN", "Sets the behaviour's result, and goes on.", "value?"),
        (values, context) -> {
          World.of(context).runs().setResult(values.length == 0 ? NullValue.NULL : values[0]);
          return NullValue.NULL;
        });
    rules.builtin(
        Signature.of("@CONV", "Casts a value to the type with a name.", "value", "type"),
        (values, context) -> cast(values[0], context.text(values[1]), context));
  }

  /**
   * The front end lowers {@code @IF} to the shared node, and joins the test of a {@code @WHILE}.
   */
  private static void defineControl(Rules rules) {
    rules.builtin(
        Signature.of(
            "@IF",
            "Runs one of two pieces of code. One condition may stand for left, comparator and right.",
            "left",
            "comparator?",
            "right?",
            "then",
            "else?"),
        (values, context) -> {
          throw Fault.runtime("@IF needs its code unevaluated");
        });
    Jumps.Jumping repeat = Loops::repeatWhile;
    rules.builtin("@WHILE", Builtin.of(2, repeat));
    rules.builtin(
        Signature.of(
            "@WHILE",
            "Runs code for as long as a comparison holds.",
            "left",
            "comparator",
            "right",
            "code"),
        repeat);
    rules.builtin(
        Signature.of(
            "@LOOP",
            "Runs code for each index, which _I_ holds.",
            "code",
            "start",
            "length",
            "step"),
        (Jumps.Jumping) (values, context) -> Loops.count(values, 0, context, Instructions::pass));
  }

  private static @Nullable Unwind pass(Value index, Thunk code, World world) {
    return Loops.inScope(new Cell("_I_", index), code, world);
  }

  private static void jump(Rules rules, String name, String summary, Unwind jump) {
    rules.builtin(Signature.of(name, summary), (Jumps.Jumping) (none, context) -> jump);
  }

  private static Value cast(Value value, String typeName, Context context) {
    Type<?> type = Numbers.typeNamed(typeName.toUpperCase(Locale.ROOT), context.semantics());
    if (type == null) {
      throw Fault.runtime(
          "cannot convert to "
              + Wording.quote(typeName)
              + "; the types are INTEGER, DOUBLE, STRING and BOOL");
    }
    return context.cast(value, type);
  }
}
