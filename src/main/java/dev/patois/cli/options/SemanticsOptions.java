package dev.patois.cli.options;

import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import java.util.List;

/** The options that change what a language's operators mean. */
public final class SemanticsOptions {
  private final Given<String> semantics;

  private final Given<List<String>> added;

  private final Given<List<String>> removed;

  private final PluginOptions plugins;

  public SemanticsOptions(Usage usage) {
    semantics =
        usage.option(
            "--semantics NAME",
            String.class,
            "Keep the grammar and library, but take this dialect's modules.");
    added = usage.options("--with MODULE", String.class, "Put this module first.");
    removed = usage.options("--without MODULE", String.class, "Remove this module.");
    plugins = new PluginOptions(usage);
  }

  public Catalog catalog() {
    return plugins.catalog();
  }

  public Language apply(Language language) {
    return changeModules(
        semantics.isAbsent()
            ? language
            : language.withSemanticsOf(catalog().language(semantics.get())));
  }

  /** Applies {@code --without} and then {@code --with}. */
  Language changeModules(Language language) {
    return language.without(removed.get()).with(added.get());
  }
}
