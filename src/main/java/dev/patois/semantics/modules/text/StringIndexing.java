package dev.patois.semantics.modules.text;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Numeric;
import dev.patois.value.ListValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

public final class StringIndexing implements SemanticsModule {
  @Override
  public String summary() {
    return "A string is indexed by character, and a write changes it in place.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(
        INDEX,
        STRING,
        ANY,
        (text, key, context) -> {
          if (!Numeric.is(key)) {
            return text;
          }
          int place = place(text, key, context);
          return place < 0 ? MysteriousValue.MYSTERIOUS : StringValue.ofChar(text.charAt(place));
        });
    rules.write(STRING, ANY, StringIndexing::write);
    // A write with several indexes has no effect, so it goes into an array that nothing holds.
    rules.step(STRING, ANY, (text, key, context) -> new ListValue());
  }

  /** The character that a key means, or -1 if there is none. */
  private static int place(StringValue text, Value key, Context context) {
    long place = Numeric.is(key) ? Numeric.value(key, context).toLong() : -1;
    return place >= 0 && place < text.length() ? (int) place : -1;
  }

  private static Value write(StringValue text, Value key, Value element, Context context) {
    int place = place(text, key, context);
    if (place < 0) {
      return text;
    }
    StringValue piece = context.string(element);
    if (piece.length() == 1) {
      return text.set(place, piece.charAt(0), context);
    }
    StringValue head = text.subSequence(0, place).concat(piece, context);
    return text.become(head.concat(text.subSequence(place + 1, text.length()), context));
  }
}
