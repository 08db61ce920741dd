package dev.patois.engine;

import dev.patois.language.Versioning;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Helps someone whose program may be written in another version of its language. */
public final class OtherVersions {
  private OtherVersions() {}

  /** The usual dialect of each other version of a dialect's language. */
  public static List<Language> of(Language language) {
    Versioning versioning = language.provider().versioning();
    Catalog catalog = language.catalog();
    return versioning == null
        ? List.of()
        : versioning.others().stream().filter(catalog::isName).map(catalog::language).toList();
  }

  /** What to add to a program's errors, if another version can parse it. */
  public static @Nullable String hint(Language language, Source program, Limits limits) {
    for (Language other : of(language)) {
      Versioning versioning = other.provider().versioning();
      if (versioning != null && parses(other, program, limits)) {
        return "this parses as "
            + versioning.title()
            + "; to run it so, use -d "
            + other.name()
            + ", or put "
            + versioning.comment("dialect: " + other.name())
            + " on its first line";
      }
    }
    return null;
  }

  private static boolean parses(Language language, Source program, Limits limits) {
    try {
      return language.syntax().program(program, limits).parse().errors().isEmpty();
    } catch (Failure overLimit) {
      return false;
    }
  }
}
