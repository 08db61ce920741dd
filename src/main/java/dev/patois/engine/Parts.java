package dev.patois.engine;

import dev.patois.library.betty.BettyLibrary;
import dev.patois.library.betty.CodeConversions;
import dev.patois.library.blizzard.BlizzardLibrary;
import dev.patois.library.piklib.ForInstruction;
import dev.patois.library.piklib.FullCircleAngles;
import dev.patois.library.piklib.IntegerAddAt;
import dev.patois.library.piklib.LogAndLower;
import dev.patois.library.piklib.PiklibLibrary;
import dev.patois.library.piklib.StepArgument;
import dev.patois.library.piklib.UndeclaredGet;
import dev.patois.library.rockstar.RockstarLibrary;
import dev.patois.runtime.Library;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.StandardModules;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.betty.BettyFrontEnd;
import dev.patois.syntax.blizzard.BlizzardFrontEnd;
import dev.patois.syntax.piklib.PiklibFrontEnd;
import dev.patois.syntax.rockstar.RockstarFrontEnd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The front ends, libraries and modules that a descriptor can name. Each loads when it is used. */
final class Parts {
  private static final List<String> LANGUAGES = List.of("rockstar", "betty", "piklib", "blizzard");

  /** Modules that replace a library's built-ins, and so live with that library. */
  private static final List<String> LIBRARY_MODULES =
      List.of(
          "code-conversions",
          "for-instruction",
          "log-and-lower",
          "undeclared-get",
          "step-argument",
          "integer-add-at",
          "full-circle-angles");

  final Plugins plugins;

  Parts(Plugins plugins) {
    this.plugins = plugins;
  }

  /** The names of the grammars, which are also those of their libraries. */
  List<String> languageNames() {
    List<String> names = new ArrayList<>(LANGUAGES);
    names.addAll(plugins.frontEnds().keySet());
    return names;
  }

  List<String> moduleNames() {
    List<String> names = new ArrayList<>(StandardModules.NAMES);
    names.addAll(LIBRARY_MODULES);
    plugins.modules().keySet().stream()
        .filter(name -> !names.contains(name))
        .toList()
        .forEach(names::add);
    Collections.sort(names);
    return names;
  }

  @Nullable FrontEnd frontEnd(String name) {
    return switch (name) {
      case "rockstar" -> new RockstarFrontEnd();
      case "betty" -> new BettyFrontEnd();
      case "piklib" -> new PiklibFrontEnd();
      case "blizzard" -> new BlizzardFrontEnd();
      default -> plugins.frontEnds().get(name);
    };
  }

  @Nullable Library library(String name) {
    return switch (name) {
      case "rockstar" -> new RockstarLibrary();
      case "betty" -> new BettyLibrary();
      case "piklib" -> new PiklibLibrary();
      case "blizzard" -> new BlizzardLibrary();
      default ->
          plugins.frontEnds().containsKey(name)
              ? new ModuleLibrary(name, plugins.modules().get(name))
              : null;
    };
  }

  @Nullable SemanticsModule module(String name) {
    return switch (name) {
      case "code-conversions" -> new CodeConversions();
      case "for-instruction" -> new ForInstruction();
      case "log-and-lower" -> new LogAndLower();
      case "undeclared-get" -> new UndeclaredGet();
      case "step-argument" -> new StepArgument();
      case "integer-add-at" -> new IntegerAddAt();
      case "full-circle-angles" -> new FullCircleAngles();
      default ->
          StandardModules.NAMES.contains(name)
              ? StandardModules.named(name)
              : plugins.modules().get(name);
    };
  }
}
