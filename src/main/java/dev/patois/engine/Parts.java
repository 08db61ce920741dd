package dev.patois.engine;

import dev.patois.language.LanguageProvider;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.StandardModules;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The languages and modules that a descriptor can name. The bundled ones are tried first. */
final class Parts {
  private final Platform platform;

  Parts(Platform platform) {
    this.platform = platform;
  }

  List<LanguageProvider> languages() {
    List<LanguageProvider> all = new ArrayList<>(platform.languages());
    all.addAll(platform.pluginLanguages());
    return all;
  }

  List<String> languageNames() {
    return languages().stream().map(LanguageProvider::name).toList();
  }

  @Nullable LanguageProvider language(String name) {
    LanguageProvider bundled = language(name, platform.languages());
    return bundled == null ? language(name, platform.pluginLanguages()) : bundled;
  }

  private static @Nullable LanguageProvider language(String name, List<LanguageProvider> among) {
    for (LanguageProvider language : among) {
      if (language.name().equals(name)) {
        return language;
      }
    }
    return null;
  }

  List<String> moduleNames() {
    Set<String> names = new TreeSet<>(StandardModules.NAMES);
    languages().forEach(language -> language.modules().forEach(module -> names.add(module.name())));
    platform.pluginModules().forEach(module -> names.add(module.name()));
    return List.copyOf(names);
  }

  @Nullable SemanticsModule module(String name) {
    SemanticsModule module = StandardModules.named(name);
    module = module == null ? moduleOf(platform.languages(), name) : module;
    module = module == null ? moduleOf(platform.pluginLanguages(), name) : module;
    return module == null ? module(name, platform.pluginModules()) : module;
  }

  private static @Nullable SemanticsModule moduleOf(List<LanguageProvider> languages, String name) {
    for (LanguageProvider language : languages) {
      SemanticsModule module = module(name, language.modules());
      if (module != null) {
        return module;
      }
    }
    return null;
  }

  private static @Nullable SemanticsModule module(String name, List<SemanticsModule> among) {
    for (SemanticsModule module : among) {
      if (module.name().equals(name)) {
        return module;
      }
    }
    return null;
  }
}
