package dev.patois.jvm;

import dev.patois.engine.Catalog;
import dev.patois.language.LanguageProvider;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What outside jars offer through {@link ServiceLoader}. They are searched once, when needed. */
public final class Plugins {
  private final ClassLoader loader;
  private @Nullable Map<String, SemanticsModule> modules;
  private @Nullable List<LanguageProvider> languages;

  /** A front end on its own is a language. Its library is the module that has its name, if any. */
  private record BareGrammar(FrontEnd frontEnd, List<String> dialects, SemanticsModule library)
      implements LanguageProvider {
    @Override
    public String name() {
      return frontEnd.name();
    }
  }

  public Plugins(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * The thread's context loader, as in an application server, or else Patois's own. One that cannot
   * see this copy of Patois has no plug-ins for it.
   */
  public static ClassLoader contextLoader() {
    ClassLoader own = Plugins.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context == null || context == own) {
      return own;
    }
    try {
      return context.loadClass(LanguageProvider.class.getName()) == LanguageProvider.class
          ? context
          : own;
    } catch (ClassNotFoundException | LinkageError unrelated) {
      return own;
    }
  }

  /** Whether a loader sees a plug-in that Patois's own does not. None is started to find out. */
  static boolean addsAny(ClassLoader loader) {
    try {
      return !classes(loader).equals(classes(Plugins.class.getClassLoader()));
    } catch (ServiceConfigurationError | LinkageError broken) {
      // Whoever needs a plug-in is told what is wrong with it.
      return true;
    }
  }

  private static Set<Class<?>> classes(ClassLoader loader) {
    Set<Class<?>> classes = new HashSet<>();
    for (Class<?> service :
        List.of(LanguageProvider.class, FrontEnd.class, SemanticsModule.class)) {
      ServiceLoader.load(service, loader).stream().forEach(each -> classes.add(each.type()));
    }
    return classes;
  }

  synchronized Map<String, SemanticsModule> modules() {
    if (modules == null) {
      modules = load(SemanticsModule.class, SemanticsModule::name);
    }
    return modules;
  }

  public synchronized List<LanguageProvider> languages() {
    if (languages == null) {
      Map<String, LanguageProvider> found = load(LanguageProvider.class, LanguageProvider::name);
      load(FrontEnd.class, FrontEnd::name)
          .forEach((name, frontEnd) -> found.putIfAbsent(name, asLanguage(frontEnd)));
      languages = List.copyOf(found.values());
    }
    return languages;
  }

  private LanguageProvider asLanguage(FrontEnd frontEnd) {
    String name = frontEnd.name();
    boolean isDialect = loader.getResource(Catalog.resourceOf(name)) != null;
    return new BareGrammar(
        frontEnd, isDialect ? List.of(name) : List.of(), modules().getOrDefault(name, rules -> {}));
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
