package dev.patois.engine;

import dev.patois.json.Json;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Decoding;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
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
  private final Platform platform;
  private final Parts parts;
  private final List<String> bundledNames;
  private final Map<String, Language> loaded = new ConcurrentHashMap<>();
  private final Map<String, Descriptor> descriptors = new ConcurrentHashMap<>();

  public Catalog(Platform platform) {
    this.platform = platform;
    this.parts = new Parts(platform);
    this.bundledNames = dialectsOf(platform.languages());
  }

  private static List<String> dialectsOf(List<LanguageProvider> languages) {
    Set<String> names = new LinkedHashSet<>();
    for (LanguageProvider language : languages) {
      names.addAll(language.dialects());
    }
    return List.copyOf(names);
  }

  /** Where a packaged dialect keeps its descriptor. */
  public static String resourceOf(String dialect) {
    return "META-INF/patois/" + dialect + ".json";
  }

  public Platform platform() {
    return platform;
  }

  /** Every language, the bundled ones first. */
  public List<LanguageProvider> providers() {
    return parts.languages();
  }

  /** Every dialect, each language before its variants. */
  public List<String> names() {
    return dialectsOf(providers());
  }

  /** The dialects that come with Patois. */
  public List<String> bundledNames() {
    return bundledNames;
  }

  /**
   * Whether a dialect has this name. Searching for plug-ins takes time, which a bundled one is
   * spared.
   */
  public boolean isName(String text) {
    return bundledNames.contains(text) || names().contains(text);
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
      Descriptor inFile = platform.descriptorAt(nameOrPath, this);
      if (inFile == null) {
        throw new InputException(unknownDialect(nameOrPath));
      }
      return inFile;
    }
    return packaged(nameOrPath, List.of());
  }

  /** A descriptor from a jar, which those in {@code variants} extend. */
  private Descriptor packaged(String name, List<String> variants) {
    Descriptor descriptor = descriptors.get(name);
    if (descriptor == null) {
      byte[] bytes = platform.resource(resourceOf(name));
      if (bytes == null) {
        throw new InputException(
            "the dialect " + Wording.quote(name) + " lacks its " + resourceOf(name));
      }
      DescriptorFile file =
          new DescriptorFile(Json.parse(Decoding.ofData(resourceOf(name), bytes)), name);
      Json base = file.base();
      List<String> chain = new ArrayList<>(variants);
      chain.add(name);
      if (base != null && (!isName(base.string()) || chain.contains(base.string()))) {
        throw base.error("a packaged dialect can extend only another one, by its name");
      }
      descriptor = file.over(base == null ? null : packaged(base.string(), chain));
      descriptors.put(name, descriptor);
    }
    return descriptor;
  }

  /** The message for a name that no dialect has. */
  public String unknownDialect(String name) {
    String suggestion = Wording.suggestion(name, names());
    return "unknown dialect "
        + Wording.quote(name)
        + (suggestion.isEmpty() ? "." : suggestion)
        + " Use "
        + String.join(", ", names())
        + " or the path of a descriptor";
  }

  /** The dialect that a file's extension stands for, if any. */
  public @Nullable Language forFile(String fileName) {
    Language builtIn = claimant(bundledNames, fileName);
    return builtIn == null ? claimant(names(), fileName) : builtIn;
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
    for (LanguageProvider language : platform.languages()) {
      String usual = language.dialects().get(0);
      // A name is matched first, as that needs no descriptor.
      if (bundledNames.contains(nameOrFile)
          ? language.dialects().contains(nameOrFile)
          : descriptor(usual).claims(nameOrFile)) {
        language.frontEnd().formula(new Parse(Source.of(usual, "1"), Limits.DEFAULT.maxNesting()));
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
    LanguageProvider grammar = parts.language(descriptor.grammar());
    if (grammar == null) {
      throw unknown(descriptor, "grammar", descriptor.grammar(), parts.languageNames());
    }
    for (String reading : descriptor.readings()) {
      if (!grammar.readings().contains(reading)) {
        throw unknown(descriptor, "reading", reading, grammar.readings());
      }
    }
    LanguageProvider library = parts.language(descriptor.library());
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
    return new Language(
        descriptor, grammar, ModuleLibrary.of(library), modules, this, null, platform.tier());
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
