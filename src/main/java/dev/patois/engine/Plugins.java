package dev.patois.engine;

import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What outside jars offer through {@link ServiceLoader}. They are searched once, when needed. */
final class Plugins {
  private final ClassLoader loader;
  private @Nullable Map<String, SemanticsModule> modules;
  private @Nullable Map<String, FrontEnd> frontEnds;

  Plugins(ClassLoader loader) {
    this.loader = loader;
  }

  synchronized Map<String, SemanticsModule> modules() {
    if (modules == null) {
      modules = load(SemanticsModule.class, SemanticsModule::name);
    }
    return modules;
  }

  synchronized Map<String, FrontEnd> frontEnds() {
    if (frontEnds == null) {
      frontEnds = load(FrontEnd.class, FrontEnd::name);
    }
    return frontEnds;
  }

  /** The grammars that come with a descriptor, and so are dialects. */
  List<String> dialects() {
    return frontEnds().keySet().stream()
        .filter(name -> loader.getResource(resource(name)) != null)
        .toList();
  }

  Source descriptor(String dialect) {
    try (InputStream in = Objects.requireNonNull(loader.getResourceAsStream(resource(dialect)))) {
      return TextFiles.decode(resource(dialect), in.readAllBytes(), null, null);
    } catch (IOException unreadable) {
      throw new InputException("cannot read " + resource(dialect) + ": " + unreadable.getMessage());
    }
  }

  private static String resource(String dialect) {
    return "META-INF/patois/" + dialect + ".json";
  }

  private <T> Map<String, T> load(Class<T> service, Function<T, String> nameOf) {
    Map<String, T> found = new TreeMap<>();
    try {
      for (T provider : ServiceLoader.load(service, loader)) {
        if (found.put(nameOf.apply(provider), provider) != null) {
          throw new InputException(
              "two plug-ins use the name " + Wording.quote(nameOf.apply(provider)));
        }
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new InputException("cannot load a plug-in: " + broken.getMessage());
    }
    return found;
  }
}
