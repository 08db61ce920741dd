package dev.patois.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What bytes tell about their own encoding. */
final class Encodings {
  private Encodings() {}

  /**
   * The encoding to use, or null if nothing points to one. A byte order mark outranks the user's
   * choice, since that choice may be meant for the other files of a folder.
   */
  static @Nullable Charset of(byte[] bytes, @Nullable Charset chosen) {
    Charset marked = marked(bytes);
    if (marked != null) {
      return marked;
    }
    if (chosen != null) {
      return chosen;
    }
    if (isMostlyAsciiPairs(bytes, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return isMostlyAsciiPairs(bytes, 1) ? StandardCharsets.UTF_16BE : null;
  }

  /** Text has no zero byte. Other control codes count only where the bytes are not UTF-8. */
  static boolean isBinary(byte[] bytes, boolean isUtf8) {
    for (byte each : bytes) {
      if (each == 0 || (!isUtf8 && isControl(each))) {
        return true;
      }
    }
    return false;
  }

  /** UTF-16 without a mark: in code and in JSON, most pairs are an ASCII byte and a zero. */
  private static boolean isMostlyAsciiPairs(byte[] bytes, int lowByte) {
    int ascii = 0;
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      byte low = bytes[i + lowByte];
      if (bytes[i + 1 - lowByte] == 0) {
        if (isControl(low)) {
          return false;
        }
        ascii += low > 0 ? 1 : 0;
      }
    }
    return ascii > bytes.length / 4;
  }

  /** Not white space, and not the end-of-file mark and the escape that old text files hold. */
  private static boolean isControl(byte code) {
    return code >= 0 && code < ' ' && "\t\n\u000B\f\r\u001A\u001B".indexOf(code) < 0;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    // UTF-32 goes before UTF-16, because one of its marks begins with one of UTF-16's.
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
