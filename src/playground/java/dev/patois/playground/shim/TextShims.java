package dev.patois.playground.shim;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Strings, characters and patterns. */
public final class TextShims {
  private TextShims() {}

  @Mends(CharSequence.class)
  public static boolean isEmpty(CharSequence text) {
    return text.length() == 0;
  }

  @Mends(CharSequence.class)
  public static int compare(CharSequence left, CharSequence right) {
    for (int i = 0; i < left.length() && i < right.length(); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return left.charAt(i) - right.charAt(i);
      }
    }
    return left.length() - right.length();
  }

  @Mends(String.class)
  public static boolean isBlank(String text) {
    return stripLeading(text).isEmpty();
  }

  @Mends(String.class)
  public static String strip(String text) {
    return stripLeading(stripTrailing(text));
  }

  @Mends(String.class)
  public static String stripLeading(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  @Mends(String.class)
  public static String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  @Mends(String.class)
  public static Stream<String> lines(String text) {
    List<String> lines = List.of(text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1));
    return lines.stream().limit(lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0));
  }

  /** The engine passes only the root locale, and a browser is slow to look any up. */
  @Mends(String.class)
  public static String toLowerCase(String text, Locale locale) {
    return changeCase(text, "toLowerCase");
  }

  @Mends(String.class)
  public static String toUpperCase(String text, Locale locale) {
    return changeCase(text, "toUpperCase");
  }

  @Mends(Character.class)
  public static String toString(int character) {
    return new String(Character.toChars(character));
  }

  @Mends(Character.class)
  public static boolean isIdeographic(int character) {
    return hasProperty(character, "Ideographic");
  }

  @Mends(Character.class)
  public static @Nullable String getName(int character) {
    String names = names();
    String key = "\n" + character + " ";
    int found = names.indexOf(key);
    return found < 0 ? null : names.substring(found + key.length(), names.indexOf('\n', found + 1));
  }

  /** All the names would double the download. These are of what word processors put in. */
  @Baked
  private static String names() {
    StringBuilder names = new StringBuilder("\n");
    int[][] ranges = {
      {0, 0x17F},
      {0x300, 0x328},
      {0x2000, 0x206F},
      {0x2212, 0x2265},
      {0x3000, 0x3002},
      {0xFEFF, 0xFF20}
    };
    for (int[] range : ranges) {
      for (int character = range[0]; character <= range[1]; character++) {
        if (Character.isDefined(character)) {
          names.append(character + " " + Character.getName(character) + "\n");
        }
      }
    }
    return names.toString();
  }

  @Mends(Pattern.class)
  public static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace("\\R", "(?:\r\n|[\n-\r\u0085\u2028\u2029])"), 0);
  }

  @JSBody(
      params = {"text", "method"},
      script = "return text[method]();")
  private static native String changeCase(String text, String method);

  @JSBody(
      params = {"character", "property"},
      script =
          "return new RegExp('\\\\p{' + property + '}', 'u').test(String.fromCodePoint(character));")
  private static native boolean hasProperty(int character, String property);
}
