package dev.patois.cli.options;

import dev.patois.cli.options.Usage.Given;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.util.function.Predicate;

/** The options that choose a language. */
public final class DialectOptions {
  private final Given<String> dialect;

  private final SemanticsOptions semantics;

  public DialectOptions(Usage usage) {
    dialect =
        usage.option(
            "-d --dialect NAME", String.class, "A dialect's name, or the path of a descriptor.");
    semantics = new SemanticsOptions(usage);
  }

  /** The dialects that can be named, those of plug-ins included. */
  Catalog catalog() {
    return semantics.catalog();
  }

  /** The language that the options name. */
  public Language language() {
    return named("no dialect was given");
  }

  /** The language that the options name, or else the one that the file's extension suggests. */
  Language languageOf(String fileName) {
    Language byExtension = dialect.isAbsent() ? catalog().forFile(fileName) : null;
    return byExtension != null
        ? semantics.apply(byExtension)
        : named(fileName + ": the name of this file does not tell its dialect");
  }

  /** Whether a file in a folder is a source: of the named dialect, or else of any. */
  public Predicate<String> sourceNames() {
    if (dialect.isAbsent()) {
      return fileName -> catalog().forFile(fileName) != null;
    }
    return language().descriptor()::claims;
  }

  private Language named(String problemIfNone) {
    if (dialect.isAbsent()) {
      throw new InputException(
          problemIfNone + "; add -d with " + Wording.either(catalog().names()));
    }
    return semantics.apply(catalog().language(dialect.get()));
  }
}
