package dev.patois.language.piklib.files;

import dev.patois.semantics.Context;
import dev.patois.value.BooleanValue;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.io.ByteArrayOutputStream;

/** Writes what a {@link WordReader} reads. */
public final class WordWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Context context;

  public WordWriter(Context context) {
    this.context = context;
  }

  public WordWriter word(int word) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      out.write(word >> shift);
    }
    return this;
  }

  public void item(Value item) {
    if (item instanceof IntValue number) {
      word(WordReader.INTEGER).word(number.value());
    } else if (item instanceof NumberValue number) {
      word(WordReader.DOUBLE).word((int) Math.rint(number.toDouble() * WordReader.SCALE));
    } else if (item instanceof BooleanValue truth) {
      word(WordReader.BOOL).word(truth.value() ? 1 : 0);
    } else {
      byte[] text = GameText.encode(context.text(item));
      word(WordReader.STRING).word(text.length);
      out.writeBytes(text);
    }
    context.reserve(out.size());
  }

  public byte[] bytes() {
    return out.toByteArray();
  }
}
