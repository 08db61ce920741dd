package dev.patois.jvm;

import dev.patois.bundle.Bundle;
import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.engine.Platform;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.Tier;
import dev.patois.runtime.meter.Stacks;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The platform that Patois usually runs on. */
public final class Jvm implements Platform {
  private static final ClassLoader OWN = Jvm.class.getClassLoader();
  private static final Catalog CATALOG = catalog(OWN);

  /** Weak on both sides, as a catalog holds its loader, which a host must be able to unload. */
  private static final Map<ClassLoader, Reference<Catalog>> BY_LOADER = new WeakHashMap<>();

  private final ClassLoader loader;
  private final Plugins plugins;

  private Jvm(ClassLoader loader) {
    this.loader = loader;
    this.plugins = new Plugins(loader);
  }

  /** The bundled dialects, with the plug-ins that are on Patois's own class path. */
  public static Catalog catalog() {
    return CATALOG;
  }

  /** The bundled dialects, with the plug-ins that a class loader can see. */
  public static Catalog catalog(ClassLoader loader) {
    return new Catalog(new Jvm(loader));
  }

  /**
   * The same, made once for each loader. Most loaders add nothing, and share {@link #catalog()}.
   */
  public static Catalog sharedCatalog(ClassLoader loader) {
    if (loader == OWN) {
      return CATALOG;
    }
    synchronized (BY_LOADER) {
      Reference<Catalog> known = BY_LOADER.get(loader);
      Catalog catalog = known == null ? null : known.get();
      if (catalog == null) {
        catalog = Plugins.addsAny(loader) ? catalog(loader) : CATALOG;
        BY_LOADER.put(loader, new WeakReference<>(catalog));
      }
      return catalog;
    }
  }

  @Override
  public List<LanguageProvider> languages() {
    return Bundle.LANGUAGES;
  }

  @Override
  public List<LanguageProvider> pluginLanguages() {
    return plugins.languages();
  }

  @Override
  public List<SemanticsModule> pluginModules() {
    return List.copyOf(plugins.modules().values());
  }

  @Override
  public byte @Nullable [] resource(String path) {
    try {
      byte[] own = OwnJar.read(path);
      if (own != null) {
        return own;
      }
      try (InputStream in =
          (OWN.getResource(path) == null ? loader : OWN).getResourceAsStream(path)) {
        return in == null ? null : in.readAllBytes();
      }
    } catch (IOException unreadable) {
      throw new InputException("cannot read " + path + ": " + unreadable.getMessage());
    }
  }

  @Override
  public @Nullable Descriptor descriptorAt(String path, Catalog catalog) {
    return new DescriptorFiles(catalog).load(path);
  }

  @Override
  public Stacks stacks() {
    return new LargeStacks();
  }

  @Override
  public Tier tier() {
    return Tiering.configured();
  }

  @Override
  public <T> T withRoomFor(Source source, Supplier<T> work) {
    return DeepStack.over(source, work);
  }
}
