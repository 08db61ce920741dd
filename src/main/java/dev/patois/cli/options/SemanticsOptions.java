package dev.patois.cli.options;

import dev.patois.cli.options.Usage.Given;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.source.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** The options that change what a language's operators mean. */
public final class SemanticsOptions {
  private final Given<String> semantics;

  private final Given<List<String>> added;

  private final Given<List<String>> removed;

  private final Given<List<Path>> plugins;

  private @Nullable Catalog catalog;

  public SemanticsOptions(Usage usage) {
    semantics =
        usage.option(
            "--semantics NAME",
            String.class,
            "Keep the grammar and library, but take this dialect's modules.");
    added = usage.options("--with MODULE", String.class, "Put this module first.");
    removed = usage.options("--without MODULE", String.class, "Remove this module.");
    plugins = usage.options("--plugin JAR", Path.class, "Load modules and grammars from this jar.");
  }

  public Catalog catalog() {
    if (catalog == null) {
      catalog = plugins.get().isEmpty() ? Jvm.catalog() : Jvm.catalog(loader());
    }
    return catalog;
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

  private ClassLoader loader() {
    List<URL> jars = new ArrayList<>();
    for (Path jar : plugins.get()) {
      try {
        if (!Files.isDirectory(jar)) {
          // A class loader would pass over a file that is missing or is no jar.
          new JarFile(jar.toFile()).close();
        }
        jars.add(jar.toUri().toURL());
      } catch (IOException unreadable) {
        throw new InputException(
            jar + (Files.exists(jar) ? ": this is not a jar" : ": no such file"));
      }
    }
    return new URLClassLoader(jars.toArray(new URL[0]), SemanticsOptions.class.getClassLoader());
  }
}
