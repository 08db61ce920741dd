package dev.patois.language.rockstar.syntax;

import java.util.Locale;

/** A way in which Starship reads a song that the manual does not, and that real songs lean on. */
public enum Habit {
  /** In a bare poetic number, {@code ...} is no point. */
  ELLIPSIS_ENDS_STATEMENT,
  /** At top level, a statement may follow another with nothing between them. */
  RUN_ON_STATEMENTS,
  /** {@code split}, {@code join} and {@code cast} store locally, if the target has no index. */
  LOCAL_CONVERSIONS,
  /** At top level, pronouns start out as {@code arguments}. */
  ARGUMENTS_AS_SUBJECT;

  /** The name that a descriptor lists under {@code readings}. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
