package example;

import static dev.patois.ast.BinaryOp.SUBTRACT;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

/** The module string-rotation, which takes its name from this class. */
public final class StringRotation implements SemanticsModule {
  @Override
  public String summary() {
    return "A string minus a number moves that many characters from its front to its end.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(
        SUBTRACT,
        STRING,
        NUMBER,
        (text, count, context) -> {
          int cut = Math.floorMod(count.toLong(), Math.max(1, text.length()));
          return text.subSequence(cut, text.length()).concat(text.subSequence(0, cut), context);
        });
  }
}
