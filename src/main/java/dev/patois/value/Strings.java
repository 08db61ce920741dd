package dev.patois.value;

/** Work on text that modules and libraries share. */
public final class Strings {
  private Strings() {}

  /** The code units of a text in the opposite order. */
  public static String reversed(CharSequence text) {
    char[] units = new char[text.length()];
    for (int i = 0; i < units.length; i++) {
      units[i] = text.charAt(units.length - 1 - i);
    }
    return new String(units);
  }

  /** Like {@link String#indexOf}, whose worst case is quadratic, but within a budget. */
  public static int indexOf(String text, String sought, int from, Budget budget) {
    for (int at = from; at <= text.length() - sought.length(); at++) {
      budget.spend(sought.length());
      if (text.startsWith(sought, at)) {
        return at;
      }
    }
    return -1;
  }
}
