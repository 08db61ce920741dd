package dev.patois.cli;

import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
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
import picocli.CommandLine.Option;

/** The options that change what a language's operators mean. */
final class SemanticsOptions {
  @Option(
      names = "--semantics",
      paramLabel = "NAME",
      description = "Keep the grammar and library, but take this dialect's modules.")
  private @Nullable String semantics;

  @Option(names = "--with", paramLabel = "MODULE", description = "Put this module first.")
  private List<String> added = new ArrayList<>();

  @Option(names = "--without", paramLabel = "MODULE", description = "Remove this module.")
  private List<String> removed = new ArrayList<>();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load modules and grammars from this jar.")
  private List<Path> plugins = new ArrayList<>();

  private @Nullable Catalog catalog;

  Catalog catalog() {
    if (catalog == null) {
      catalog = plugins.isEmpty() ? Catalog.bundled() : Catalog.withPlugins(loader());
    }
    return catalog;
  }

  Language apply(Language language) {
    return changeModules(
        semantics == null ? language : language.withSemanticsOf(catalog().language(semantics)));
  }

  /** Applies {@code --without} and then {@code --with}. */
  Language changeModules(Language language) {
    return language.without(removed).with(added);
  }

  private ClassLoader loader() {
    List<URL> jars = new ArrayList<>();
    for (Path jar : plugins) {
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
