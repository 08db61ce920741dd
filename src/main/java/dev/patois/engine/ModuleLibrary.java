package dev.patois.engine;

import dev.patois.language.LanguageProvider;
import dev.patois.runtime.Library;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

/** A library that is no more than its built-ins, as a plug-in's is. */
record ModuleLibrary(String name, SemanticsModule module) implements Library {
  static Library of(LanguageProvider language) {
    SemanticsModule module = language.library();
    return module instanceof Library whole ? whole : new ModuleLibrary(language.name(), module);
  }

  @Override
  public void define(Rules rules) {
    module.define(rules);
  }
}
