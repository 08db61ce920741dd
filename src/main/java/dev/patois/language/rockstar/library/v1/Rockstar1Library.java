package dev.patois.language.rockstar.library.v1;

import dev.patois.ast.Node;
import dev.patois.language.rockstar.modules.Coercions;
import dev.patois.runtime.Library;
import dev.patois.runtime.code.Culprits;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.value.MysteriousValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** The built-ins of Rockstar 1: input and output here, and the verbs beside. */
public final class Rockstar1Library implements Library {
  @Override
  public String name() {
    return "rockstar-1";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin(
        Signature.of(
            "say", "Writes a value, or an array's length, and then a line break.", "value"),
        (values, context) -> {
          context.print(context.text(Coercions.flat(values[0], context)));
          context.print("\n");
          return values[0];
        });
    rules.builtin(
        Signature.of("listen", "Reads a line, or mysterious at the end of the input."),
        (none, context) -> {
          String line = context.readLine();
          return line == null ? MysteriousValue.MYSTERIOUS : StringValue.of(line);
        });
    NumberVerbs.define(rules);
    ArrayVerbs.define(rules);
  }

  @Override
  public @Nullable Value unsetOperand(String builtin) {
    return builtin.equals("rock") ? ArrayVerbs.Unset.VARIABLE : null;
  }

  @Override
  public @Nullable Link link(Node.Builtin call, Semantics semantics) {
    Builtin declared = semantics.builtin(call.name());
    boolean rocksOne =
        declared != null && declared.body() == ArrayVerbs.ROCK && call.arguments().size() == 1;
    return rocksOne ? new Link(ArrayVerbs.ROCK_ONE, call.arguments()) : null;
  }

  @Override
  public boolean callsStartWithSubject() {
    return false;
  }

  static Fault cannot(String verb, Value value, Context context) {
    return Fault.runtime("cannot " + verb + " " + context.typeName(value))
        .blaming(0, Culprits.describe(value, context));
  }
}
