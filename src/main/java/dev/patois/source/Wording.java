package dev.patois.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Small helpers for writing messages. */
public final class Wording {
  /** The greatest {@link #remoteness} of words that one slip sets apart. */
  public static final int ONE_SLIP = 5;

  private static final int LONGEST_QUOTE = 40;

  private Wording() {}

  /** A user's text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text;
    if (text.length() > LONGEST_QUOTE && text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      shown = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "'" + shown.replace("\n", "\\n").replace("\r", "\\r").replaceAll("\\p{Cc}", " ") + "'";
  }

  /** {@code 1 argument}, {@code 2 arguments}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** {@code a, b or c}. */
  public static String either(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  /** {@code ; did you mean 'x'?} if one of the known names is near, and otherwise nothing. */
  public static String suggestion(String unknown, Collection<String> known) {
    List<String> near = near(unknown, known);
    if (!near.isEmpty()) {
      return "; did you mean " + quote(near.get(0)) + "?";
    }
    return unknown.length() > LONGEST_QUOTE ? "" : LookAlikes.hint(unknown);
  }

  /** The known names that a word may be a slip for, the nearest first. */
  public static List<String> near(String unknown, Collection<String> known) {
    List<String> near = new ArrayList<>();
    int most = Math.min(Math.max(1, unknown.length() / 3), unknown.length() - 1);
    for (String name : unknown.length() > LONGEST_QUOTE ? List.<String>of() : known) {
      if (Math.abs(name.length() - unknown.length()) <= most
          && !name.equals(unknown)
          && distance(lower(unknown), lower(name)) <= most) {
        near.add(name);
      }
    }
    near.sort(
        Comparator.comparingInt((String name) -> remoteness(unknown, name))
            .thenComparing(Comparator.naturalOrder()));
    return near;
  }

  /** How unlike two words are. Of equally many slips, those that keep the letters weigh least. */
  public static int remoteness(String written, String meant) {
    String from = lower(written);
    String to = lower(meant);
    boolean keepsLetters = from.chars().allMatch(letter -> to.indexOf(letter) >= 0);
    boolean keepsStart = from.regionMatches(0, to, 0, 1);
    return 3 * distance(from, to) + (keepsLetters ? 0 : 1) + (keepsStart ? 0 : 1);
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /**
   * The number of insertions, deletions, changes and swaps between two words. One letter out of
   * place counts once.
   */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    int slips = cost[from.length()][to.length()];
    return slips == 2 && from.length() > 4 && isAnagram(from, to) ? 1 : slips;
  }

  private static boolean isAnagram(String first, String second) {
    return Arrays.equals(first.chars().sorted().toArray(), second.chars().sorted().toArray());
  }

  /** How many cells of a terminal a character fills. */
  public static int width(int character) {
    int category = Character.getType(character);
    if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(character)
            || (character >= 0x3000 && character <= 0x30FF)
            || (character >= 0xAC00 && character <= 0xD7A3)
            || (character >= 0xFF01 && character <= 0xFF60)
            || (character >= 0x1F300 && character <= 0x1FAFF);
    return wide ? 2 : 1;
  }
}
