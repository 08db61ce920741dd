package dev.patois.language.piklib.files;

import dev.patois.language.piklib.syntax.PiklibFrontEnd;
import dev.patois.language.piklib.syntax.Scrambling;
import dev.patois.semantics.Context;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.value.DoubleValue;
import dev.patois.value.Value;
import java.nio.charset.StandardCharsets;

/** The text of a game's files, which is in UTF-8 or CP1250, and perhaps scrambled. */
public final class GameText {
  private GameText() {}

  /** Decodes a file. Like the engine, this refuses nothing. */
  public static Source decode(String name, byte[] bytes) {
    try {
      return new PiklibFrontEnd().decode(name, bytes, null);
    } catch (InputException damaged) {
      return Source.of(name, new String(bytes, Scrambling.codePage()));
    }
  }

  /** Encodes text as the engine would, unless it would then be read back as something else. */
  public static byte[] encode(String text) {
    byte[] bytes = text.getBytes(Scrambling.codePage());
    return decode("", bytes).text().equals(text) ? bytes : text.getBytes(StandardCharsets.UTF_8);
  }

  /** A value as it is saved. The emulator's own text for a small negative DOUBLE reads as zero. */
  public static String of(Value value, Context context) {
    return value instanceof DoubleValue number && number.value() < 0
        ? "-" + context.text(new DoubleValue(-number.value()))
        : context.text(value);
  }
}
