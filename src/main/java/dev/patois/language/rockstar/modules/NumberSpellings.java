package dev.patois.language.rockstar.modules;

import java.math.BigInteger;

/** Reads numbers out of text, as JavaScript's {@code Number} and {@code parseInt} do. */
public final class NumberSpellings {
  private NumberSpellings() {}

  /** The number that a whole text spells, with white space around it. An empty one spells 0. */
  static double whole(String text) {
    int start = skipSpace(text);
    int end = text.length();
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return 0;
    }
    int base = prefixedBase(text, start);
    if (base != 10) {
      return digitsEnd(text, start + 2, base) == end
          ? digits(text, start + 2, end, base)
          : Double.NaN;
    }
    return decimalEnd(text, start) == end
        ? Double.parseDouble(text.substring(start, end))
        : Double.NaN;
  }

  /** The integer that a text starts with. Base 0 means 10, or 16 after {@code 0x}. */
  public static double leadingInteger(String text, int base) {
    if (base != 0 && (base < Character.MIN_RADIX || base > Character.MAX_RADIX)) {
      return Double.NaN;
    }
    int sign = skipSpace(text);
    int start = skipSign(text, sign);
    boolean isHex = (base == 0 || base == 16) && prefixedBase(text, start) == 16;
    int radix = isHex ? 16 : base == 0 ? 10 : base;
    start += isHex ? 2 : 0;
    double size = digits(text, start, digitsEnd(text, start, radix), radix);
    return text.startsWith("-", sign) ? -size : size;
  }

  /** Where a signed decimal ends, or -1 if none starts here. */
  private static int decimalEnd(String text, int sign) {
    int start = skipSign(text, sign);
    if (text.startsWith("Infinity", start)) {
      return start + "Infinity".length();
    }
    int end = digitsEnd(text, start, 10);
    boolean hasPoint = text.startsWith(".", end);
    end = hasPoint ? digitsEnd(text, end + 1, 10) : end;
    if (end - start == (hasPoint ? 1 : 0)) {
      return -1;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = skipSign(text, end + 1);
      end = digitsEnd(text, exponent, 10);
      return end > exponent ? end : -1;
    }
    return end;
  }

  private static int prefixedBase(String text, int start) {
    if (start + 1 >= text.length() || text.charAt(start) != '0') {
      return 10;
    }
    return switch (text.charAt(start + 1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static int digitsEnd(String text, int start, int base) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) <= 'z'
        && Character.digit(text.charAt(end), base) >= 0) {
      end++;
    }
    return end;
  }

  private static double digits(String text, int start, int end, int base) {
    double total = start == end ? Double.NaN : 0;
    for (int i = start; i < end; i++) {
      total = total * base + Character.digit(text.charAt(i), base);
    }
    // Above this, each step may have rounded, where the whole should round just once.
    return total > 0x1p53 && Double.isFinite(total)
        ? new BigInteger(text.substring(start, end), base).doubleValue()
        : total;
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipSpace(String text) {
    int at = 0;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isSpace(char unit) {
    return (unit >= '\t' && unit <= '\r') || unit == '\uFEFF' || Character.isSpaceChar(unit);
  }
}
