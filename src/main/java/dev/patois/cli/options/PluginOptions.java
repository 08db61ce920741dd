package dev.patois.cli.options;

import dev.patois.engine.Catalog;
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

/** The option that adds languages and modules from outside jars. */
public final class PluginOptions {
  private final Given<List<Path>> plugins;

  private @Nullable Catalog catalog;

  public PluginOptions(Usage usage) {
    plugins = usage.options("--plugin JAR", Path.class, "Load modules and grammars from this jar.");
  }

  public Catalog catalog() {
    if (catalog == null) {
      catalog = plugins.get().isEmpty() ? Jvm.catalog() : Jvm.catalog(loader());
    }
    return catalog;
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
    return new URLClassLoader(jars.toArray(new URL[0]), PluginOptions.class.getClassLoader());
  }
}
