package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.ADD;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.source.Fault;
import dev.patois.value.Type;
import dev.patois.value.Value;

public final class TextBeforeLists implements SemanticsModule {
  @Override
  public String summary() {
    return "+ joins a list and a string as text, and += has a narrower table of its own.";
  }

  @Override
  public void define(Rules rules) {
    // Compound rules come first, or the operator's would cover these cases.
    rules.compound(ADD, LIST, STRING, (list, item, context) -> list.append(item, context));
    for (Type<?> type : Type.ALL) {
      if (type != LIST && type != STRING) {
        rules.compound(ADD, type, STRING, TextBeforeLists::refuse);
        rules.compound(ADD, type, LIST, TextBeforeLists::refuse);
      }
    }
    rules.binary(ADD, LIST, STRING, Texts::join);
    rules.binary(ADD, STRING, LIST, Texts::join);
  }

  private static Value refuse(Value target, Value operand, Context context) {
    throw Fault.runtime(
        "cannot add "
            + context.typeName(operand)
            + " to "
            + context.typeName(target)
            + " with '+='");
  }
}
