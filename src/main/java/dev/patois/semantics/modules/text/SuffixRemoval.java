package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.ANY;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.StringValue;

public final class SuffixRemoval implements SemanticsModule {
  @Override
  public String summary() {
    return "- removes the right text once from the end of the left text.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(
        SUBTRACT,
        ANY,
        ANY,
        (left, right, context) -> {
          StringValue text = context.string(left);
          StringValue suffix = context.string(right);
          int cut = text.length() - suffix.length();
          boolean isSuffix =
              cut >= 0 && Texts.equal(text.subSequence(cut, text.length()), suffix, context);
          return isSuffix ? text.subSequence(0, cut) : text.copy();
        });
  }
}
