package dev.patois.engine;

import dev.patois.runtime.Library;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The dialects that can be loaded. It builds each built-in one once. */
public final class Catalog {
  private static final Catalog BUNDLED = new Catalog(new Parts());

  private final Parts parts;
  private final Map<String, Language> loaded = new ConcurrentHashMap<>();
  private final Map<String, Descriptor> descriptors = new ConcurrentHashMap<>();

  private Catalog(Parts parts) {
    this.parts = parts;
  }

  public static Catalog bundled() {
    return BUNDLED;
  }

  public List<String> names() {
    return Descriptors.BUNDLED;
  }

  /** A built-in dialect, or the one that a file describes. */
  public Language language(String nameOrPath) {
    Language language = loaded.get(nameOrPath);
    if (language == null) {
      language = compose(descriptor(nameOrPath));
      if (names().contains(nameOrPath)) {
        loaded.put(nameOrPath, language);
      }
    }
    return language;
  }

  /** A dialect's descriptor, without building its rules. */
  public Descriptor descriptor(String nameOrPath) {
    return names().contains(nameOrPath)
        ? descriptors.computeIfAbsent(nameOrPath, Descriptors::load)
        : Descriptors.load(nameOrPath);
  }

  /** The dialect that a file's extension stands for, if any. */
  public @Nullable Language forFile(String fileName) {
    for (String name : names()) {
      if (descriptor(name).claims(fileName)) {
        return language(name);
      }
    }
    return null;
  }

  public List<SemanticsModule> modules() {
    return parts.moduleNames().stream()
        .map(name -> Objects.requireNonNull(parts.module(name)))
        .toList();
  }

  /** Builds a dialect from the parts that a descriptor names. */
  public Language compose(Descriptor descriptor) {
    FrontEnd frontEnd = parts.frontEnd(descriptor.grammar());
    if (frontEnd == null) {
      throw unknown(descriptor, "grammar", descriptor.grammar(), parts.grammarNames());
    }
    Library library = parts.library(descriptor.library());
    if (library == null) {
      throw unknown(descriptor, "library", descriptor.library(), parts.libraryNames());
    }
    List<SemanticsModule> modules = new ArrayList<>();
    for (String name : descriptor.modules()) {
      SemanticsModule module = parts.module(name);
      if (module == null) {
        throw unknown(descriptor, "module", name, parts.moduleNames());
      }
      modules.add(module);
    }
    return new Language(descriptor, frontEnd, library, modules, this);
  }

  private static InputException unknown(
      Descriptor descriptor, String kind, String name, List<String> known) {
    return new InputException(
        descriptor.origin()
            + ": unknown "
            + kind
            + " "
            + Wording.quote(name)
            + Wording.suggestion(name, known));
  }
}
