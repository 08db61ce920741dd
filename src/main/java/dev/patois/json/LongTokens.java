package dev.patois.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Hides very long numbers and strings from Jackson, which refuses them since 2.15. The setting that
 * lifts its limits does not exist in 2.13, which a host may have put first on the class path.
 */
final class LongTokens {
  private static final int LONG_NUMBER = 500;
  private static final int LONG_STRING = 40_000;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

  /** A number's digits or a string's content, and the offset at which it ends. */
  record Token(String text, int end) {}

  private LongTokens() {}

  /** Puts a short token and spaces in the place of each long one, and answers them by offset. */
  static Map<Integer, Token> hide(char[] json, JsonFactory factory) {
    Map<Integer, Token> hidden = new HashMap<>();
    for (int start = 0, end; start < json.length; start = Math.max(end, start + 1)) {
      boolean isString = json[start] == '"';
      end = isString ? endOfString(json, start) : endOfNumber(json, start);
      if (end - start < (isString ? LONG_STRING : LONG_NUMBER) || end > json.length) {
        continue;
      }
      try {
        String text =
            isString ? content(json, start, end, factory) : new String(json, start, end - start);
        if (isString || NUMBER.matcher(text).matches()) {
          hidden.put(start, new Token(text, end));
          Arrays.fill(json, start + 1, end, ' ');
          json[isString ? start + 1 : start] = isString ? '"' : '0';
        }
      } catch (IOException malformed) {
        // It stays, for the reader to report with its place.
      }
    }
    return hidden;
  }

  private static int endOfNumber(char[] json, int start) {
    int end = start;
    while (end < json.length && "0123456789+-.eE".indexOf(json[end]) >= 0) {
      end++;
    }
    return end;
  }

  private static int endOfString(char[] json, int start) {
    int end = start + 1;
    while (end < json.length && json[end] != '"') {
      end += json[end] == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  /** Has Jackson decode a string in pieces, none of which ends inside an escape. */
  private static String content(char[] json, int start, int end, JsonFactory factory)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int from = start + 1, to = from; from < end - 1; from = to) {
      while (to < end - 1 && to - from < LONG_STRING) {
        to = Math.min(end - 1, to + (json[to] != '\\' ? 1 : json[to + 1] == 'u' ? 6 : 2));
      }
      try (JsonParser piece = factory.createParser('"' + new String(json, from, to - from) + '"')) {
        text.append(piece.nextTextValue());
      }
    }
    return text.toString();
  }
}
