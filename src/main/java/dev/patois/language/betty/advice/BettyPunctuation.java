package dev.patois.language.betty.advice;

import dev.patois.advice.Habits;

/** The slips in Betty's punctuation and names that a pattern shows. */
final class BettyPunctuation {
  private BettyPunctuation() {}

  static void addTo(Habits habits) {
    habits
        .add(
            "\"_*\"[a-z][^\"]*\"_*\"",
            "this quote ends the string",
            "write '\\\"' for a quote inside a string")
        .add(
            "(?<=[\\s(=,+\\[])'(?!.')[^']*$",
            "this quote is never closed",
            "put a string in double quotes, as in \"text\"; single quotes hold one character")
        .add("(?<=[\"\\w])\\s\\.\\s", "'.' joins nothing in Betty", "join strings with '+'", " + ")
        .add("(?<=[\\w\")\\]])[:,.]$", "a statement ends with ';'", "write ';' here", ";")
        .add(
            "\\b(\\d+)([a-z_]\\w*)",
            "a name cannot start with a digit",
            "write '$1 * $2' to multiply, or start the name with a letter")
        .add(
            "^\\s*([a-z_]\\w*) ([a-z_]\\w*)(?=\\s*=[^=])",
            "a name is one word, with no type before it",
            "write '$1_$2', or just '$2'")
        .add("\\?[^:;]*(?=;)", "", "write 'condition ? a : b', with both results");
  }
}
