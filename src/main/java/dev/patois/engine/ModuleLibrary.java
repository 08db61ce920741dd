package dev.patois.engine;

import dev.patois.runtime.Library;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import org.jspecify.annotations.Nullable;

/** The library of a plug-in's grammar: the built-ins of the module that has its name, if any. */
record ModuleLibrary(String name, @Nullable SemanticsModule module) implements Library {
  @Override
  public void define(Rules rules) {
    if (module != null) {
      module.define(rules);
    }
  }
}
