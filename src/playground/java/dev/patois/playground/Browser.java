package dev.patois.playground;

import dev.patois.bundle.Bundle;
import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.engine.Platform;
import dev.patois.jvm.Jvm;
import dev.patois.language.LanguageProvider;
import dev.patois.playground.shim.Baked;
import dev.patois.runtime.Tier;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A platform with the bundled languages, and with no files, threads, plug-ins or compiler. */
final class Browser implements Platform {
  /** JSON cannot hold this character, so it can stand between paths and texts. */
  private static final String BETWEEN = "\0";

  private final List<String> pathsAndTexts = List.of(descriptors().split(BETWEEN));

  @Baked
  private static String descriptors() {
    StringBuilder all = new StringBuilder();
    for (String dialect : Jvm.catalog().bundledNames()) {
      String path = Catalog.resourceOf(dialect);
      byte[] bytes = Objects.requireNonNull(Jvm.catalog().platform().resource(path));
      all.append(path + BETWEEN + new String(bytes, StandardCharsets.UTF_8) + BETWEEN);
    }
    return all.toString();
  }

  @Override
  public List<LanguageProvider> languages() {
    return Bundle.LANGUAGES;
  }

  @Override
  public List<LanguageProvider> pluginLanguages() {
    return List.of();
  }

  @Override
  public List<SemanticsModule> pluginModules() {
    return List.of();
  }

  @Override
  public byte @Nullable [] resource(String path) {
    int place = pathsAndTexts.indexOf(path);
    return place < 0 ? null : pathsAndTexts.get(place + 1).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public @Nullable Descriptor descriptorAt(String path, Catalog catalog) {
    return null;
  }

  @Override
  public Tier tier() {
    return Tier.NONE;
  }

  @Override
  public <T> T withRoomFor(Source source, Supplier<T> work) {
    return work.get();
  }
}
