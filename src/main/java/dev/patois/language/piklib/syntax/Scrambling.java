package dev.patois.language.piklib.syntax;

import dev.patois.source.Source;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Undoes the engine's scrambling of script files, which shifts each byte a little. */
public final class Scrambling {
  private static final Pattern HEADER = Pattern.compile("\\{<([CDcd]):(\\d++)>}");

  private Scrambling() {}

  public static Charset codePage() {
    return Charset.forName("windows-1250");
  }

  /** The plain text of a source that may be scrambled. */
  static Source undo(Source source) {
    if (!source.text().startsWith("{<")) {
      return source;
    }
    byte[] bytes = source.text().getBytes(codePage());
    for (int i = 0; bytes.length == source.text().length() && i < bytes.length; i++) {
      // The few bytes that the code page leaves undefined arrive as control characters.
      char character = source.text().charAt(i);
      bytes[i] = Character.isISOControl(character) ? (byte) character : bytes[i];
    }
    return Objects.requireNonNullElse(undo(source.name(), bytes), source);
  }

  /** The plain text of a scrambled file, or null if it is not one. */
  static @Nullable Source undo(String name, byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      return null;
    }
    int direction = header.group(1).equalsIgnoreCase("C") ? 1 : -1;
    int period = (int) Double.parseDouble(header.group(2));
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    int count = 0;
    for (int at = header.end(); at < bytes.length; at++) {
      if (period == 0) {
        plain.write(bytes[at]);
      } else if (text.startsWith("<E>", at)) {
        plain.write('\n');
        at += 2;
      } else if (bytes[at] != '\r' && bytes[at] != '\n') {
        int phase = count++ % period;
        plain.write(bytes[at] + direction * (phase / 2 + 1) * (phase % 2 == 0 ? -1 : 1));
      }
    }
    return Source.of(name, plain.toString(codePage()));
  }
}
