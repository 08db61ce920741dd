package dev.patois.engine;

import dev.patois.runtime.Library;
import dev.patois.runtime.Limits;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The dialects that can be loaded. It builds each built-in one once. */
public final class Catalog {
  private static final Catalog BUNDLED = withPlugins(Catalog.class.getClassLoader());

  private final Parts parts;
  private final Map<String, Language> loaded = new ConcurrentHashMap<>();
  private final Map<String, Descriptor> descriptors = new ConcurrentHashMap<>();

  private Catalog(Parts parts) {
    this.parts = parts;
  }

  /** The built-in dialects, with the plug-ins that are on Patois's own class path. */
  public static Catalog bundled() {
    return BUNDLED;
  }

  /** The built-in dialects, with the plug-ins that a class loader can see. */
  public static Catalog withPlugins(ClassLoader loader) {
    return new Catalog(new Parts(new Plugins(loader)));
  }

  public List<String> names() {
    Set<String> names = new LinkedHashSet<>(Descriptors.BUNDLED);
    names.addAll(parts.plugins.dialects());
    return List.copyOf(names);
  }

  /** Searching for plug-ins takes time, which a built-in dialect is spared. */
  private boolean isName(String nameOrPath) {
    return Descriptors.BUNDLED.contains(nameOrPath) || names().contains(nameOrPath);
  }

  /** A dialect by its name, or the one that a file describes. */
  public Language language(String nameOrPath) {
    Language language = loaded.get(nameOrPath);
    if (language == null) {
      language = compose(descriptor(nameOrPath));
      if (isName(nameOrPath)) {
        loaded.put(nameOrPath, language);
      }
    }
    return language;
  }

  /** A dialect's descriptor, without building its rules. */
  public Descriptor descriptor(String nameOrPath) {
    if (!isName(nameOrPath)) {
      return Descriptors.load(nameOrPath);
    }
    Descriptor descriptor = descriptors.get(nameOrPath);
    if (descriptor == null) {
      descriptor =
          Descriptors.BUNDLED.contains(nameOrPath)
              ? Descriptors.load(nameOrPath)
              : Descriptors.packaged(parts.plugins.descriptor(nameOrPath), nameOrPath);
      descriptors.put(nameOrPath, descriptor);
    }
    return descriptor;
  }

  /** The dialect that a file's extension stands for, if any. */
  public @Nullable Language forFile(String fileName) {
    Language builtIn = claimant(Descriptors.BUNDLED, fileName);
    return builtIn == null ? claimant(parts.plugins.dialects(), fileName) : builtIn;
  }

  private @Nullable Language claimant(List<String> names, String fileName) {
    for (String name : names) {
      if (descriptor(name).claims(fileName)) {
        return language(name);
      }
    }
    return null;
  }

  /**
   * Has a parser set itself up, which it otherwise does at its first source.
   *
   * @return whether the text is a built-in dialect's name, or the name of a file in one
   */
  public boolean loadGrammarFor(String nameOrFile) {
    boolean isName = Descriptors.BUNDLED.contains(nameOrFile);
    for (String name : isName ? List.of(nameOrFile) : Descriptors.BUNDLED) {
      Descriptor descriptor = descriptor(name);
      if (isName || descriptor.claims(nameOrFile)) {
        FrontEnd frontEnd = Objects.requireNonNull(parts.frontEnd(descriptor.grammar()));
        frontEnd.formula(new Parse(Source.of(name, "1"), Limits.DEFAULT.maxNesting()));
        return true;
      }
    }
    return false;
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
      throw unknown(descriptor, "grammar", descriptor.grammar(), parts.languageNames());
    }
    Library library = parts.library(descriptor.library());
    if (library == null) {
      throw unknown(descriptor, "library", descriptor.library(), parts.languageNames());
    }
    List<SemanticsModule> modules = new ArrayList<>();
    for (String name : descriptor.modules()) {
      SemanticsModule module = parts.module(name);
      if (module == null) {
        throw unknown(descriptor, "module", name, parts.moduleNames());
      }
      modules.add(module);
    }
    return new Language(descriptor, frontEnd, library, modules, this, null, Tiering.configured());
  }

  /** Fails unless there is a module of this name. */
  void requireModule(String name) {
    if (parts.module(name) == null) {
      throw new InputException(
          "unknown module " + Wording.quote(name) + Wording.suggestion(name, parts.moduleNames()));
    }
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
