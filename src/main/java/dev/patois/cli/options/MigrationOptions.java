package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.engine.Language;
import dev.patois.engine.OtherVersions;
import dev.patois.inspect.ChangeReport;
import dev.patois.language.Versioning;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import dev.patois.versions.Change;
import dev.patois.versions.Migration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The option that has {@code check} compare two versions of a language. */
public final class MigrationOptions {
  private final DialectOptions dialect;
  private final Given<String> from;

  public MigrationOptions(Usage usage, DialectOptions dialect) {
    this.dialect = dialect;
    from =
        usage.option(
            "--from NAME",
            String.class,
            "Read the files in this dialect, and list what the next version of its language"
                + " rejects or reads differently.");
  }

  public boolean isGiven() {
    return from.isPresent();
  }

  /** The dialect that the files are written in. */
  public Language from() {
    Language language = dialect.catalog().language(from.get());
    Versioning versioning = language.provider().versioning();
    if (versioning == null || !versioning.isSuperseded() || OtherVersions.of(language).isEmpty()) {
      throw new InputException(
          "--from needs a language that has a later version, and "
              + Wording.quote(language.name())
              + " has none");
    }
    return language;
  }

  /** The one that they are to run under: that of {@code -d}, if it is of another version. */
  private Language to(Language own) {
    List<Language> others = OtherVersions.of(own);
    Language given = dialect.isGiven() ? dialect.language() : own;
    if (sameVersion(given, own)) {
      return others.get(0);
    } else if (OtherVersions.of(given).stream().noneMatch(other -> sameVersion(other, own))) {
      throw new InputException(
          Wording.quote(given.name()) + " is not another version of " + Wording.quote(own.name()));
    }
    return given;
  }

  private static boolean sameVersion(Language one, Language another) {
    return Objects.equals(one.provider().versioning(), another.provider().versioning());
  }

  /** Reads a file in the dialect of {@code --from}, whatever its name and its comment say. */
  public SourceFile read(Path file, EncodingOptions encoding, Limits limits, Console console)
      throws IOException {
    return SourceFile.read(file, from(), encoding, limits, console);
  }

  /** Finds the changes in a program that is valid in its own version, and prints them if asked. */
  public List<Change> changes(Source program, Limits limits, Console console, boolean prints)
      throws IOException {
    Language own = from();
    Language other = to(own);
    List<Change> changes = Migration.of(program, own, other, limits);
    ChangeReport report = new ChangeReport(own.name(), other.name());
    for (Change change : prints ? changes : List.<Change>of()) {
      console.out().write(report.text(change));
    }
    return changes;
  }
}
