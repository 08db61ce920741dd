package dev.patois.engine;

import dev.patois.language.LanguageProvider;
import dev.patois.runtime.Tier;
import dev.patois.runtime.meter.Stacks;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Source;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that the engine needs from the world outside. A JVM and a browser each have their own. */
public interface Platform {
  /** The languages that come with Patois. */
  List<LanguageProvider> languages();

  /** The languages of plug-ins. Finding them takes time, so a bundled dialect never asks. */
  List<LanguageProvider> pluginLanguages();

  /** The modules that plug-ins offer apart from any language. */
  List<SemanticsModule> pluginModules();

  /** A file that is packaged with Patois or with a plug-in, or null if there is none. */
  byte @Nullable [] resource(String path);

  /** The descriptor in a file, or null if the text does not read as a path. */
  @Nullable Descriptor descriptorAt(String path, Catalog catalog);

  /** What makes hot code faster. */
  Tier tier();

  /** Where a deep recursion goes on. */
  default Stacks stacks() {
    return Stacks.ONE;
  }

  /** Does work that recurses as deeply as a source nests, on a stack that has room for that. */
  <T> T withRoomFor(Source source, Supplier<T> work);
}
