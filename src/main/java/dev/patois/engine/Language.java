package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Library;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.runtime.code.Thunk;
import dev.patois.runtime.meter.Limits;
import dev.patois.runtime.resolve.Resolver;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Diagnostic;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A dialect, ready to use. It does not change, so threads can share it. */
public final class Language {
  private final Descriptor descriptor;
  private final LanguageProvider provider;
  private final Syntax syntax;
  private final List<SemanticsModule> modules;
  private final Setup setup;
  private final Catalog catalog;

  Language(
      Descriptor descriptor,
      LanguageProvider provider,
      Library library,
      List<SemanticsModule> modules,
      Catalog catalog,
      Semantics.@Nullable Observer observer,
      Tier tier) {
    this.descriptor = descriptor;
    this.provider = provider;
    this.syntax = new Syntax(provider.frontEnd(descriptor.readings()), catalog.platform(), this);
    this.modules = List.copyOf(modules);
    this.catalog = catalog;
    List<SemanticsModule> rules = new ArrayList<>(modules);
    rules.add(library);
    this.setup =
        new Setup(
            Semantics.of(rules, observer),
            descriptor.names(),
            library,
            this::fragment,
            tier,
            catalog.platform().stacks());
  }

  private Code fragment(Source source, Limits limits) {
    Node tree = syntax.fragment(source, limits);
    return new Thunk.Quote(
        Resolver.resolve(tree, setup, null), new Node.Quote(tree, null, tree.span()), new Hot<>());
  }

  public String name() {
    return descriptor.name();
  }

  public Descriptor descriptor() {
    return descriptor;
  }

  /** The language whose grammar this dialect has. */
  public LanguageProvider provider() {
    return provider;
  }

  public Syntax syntax() {
    return syntax;
  }

  public List<SemanticsModule> modules() {
    return modules;
  }

  public Setup setup() {
    return setup;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** This grammar, library and name policy, with another dialect's modules. */
  public Language withSemanticsOf(Language other) {
    return new Language(
        descriptor.withModules(other.descriptor.modules()),
        provider,
        setup.library(),
        other.modules,
        catalog,
        null,
        setup.tier());
  }

  /** This dialect with some modules put first. */
  public Language with(List<String> added) {
    added.forEach(catalog::requireModule);
    Set<String> names = new LinkedHashSet<>(added);
    names.addAll(descriptor.modules());
    return added.isEmpty() ? this : catalog.compose(descriptor.withModules(List.copyOf(names)));
  }

  /** This dialect with a module put first that no catalog need know. */
  public Language withFirst(SemanticsModule module) {
    List<SemanticsModule> all = new ArrayList<>(modules);
    all.add(0, module);
    return new Language(descriptor, provider, setup.library(), all, catalog, null, setup.tier());
  }

  /** This dialect without some of its modules. */
  public Language without(List<String> removed) {
    for (String name : removed) {
      catalog.requireModule(name);
      if (!descriptor.modules().contains(name)) {
        throw new InputException(
            "cannot remove the module "
                + Wording.quote(name)
                + ", which "
                + name()
                + " does not have");
      }
    }
    List<String> names = new ArrayList<>(descriptor.modules());
    return names.removeAll(removed) ? catalog.compose(descriptor.withModules(names)) : this;
  }

  /** This dialect, with every operator rule and cast reported as it is tried. */
  public Language observedBy(Semantics.Observer observer) {
    return new Language(
        descriptor, provider, setup.library(), modules, catalog, observer, Tier.NONE);
  }

  /** This dialect, compiling hot code in another way. */
  public Language withTier(Tier tier) {
    return new Language(descriptor, provider, setup.library(), modules, catalog, null, tier);
  }

  public Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
    return syntax.frontEnd().decode(name, bytes, encoding);
  }

  /** Decodes what was read of a source, which is at most {@link Limits#mostSourceBytes}. */
  public Source decode(String name, byte[] bytes, @Nullable Charset encoding, Limits limits) {
    // Reading may have stopped inside a character. The error to give is the size, not that.
    return bytes.length >= limits.mostSourceBytes()
        ? Source.of(name, new String(bytes, StandardCharsets.ISO_8859_1))
        : decode(name, bytes, encoding);
  }

  /** Compiles an expression, or failing that, statements. */
  public Executable compileFormula(Source source, Limits limits) {
    return compile(syntax.formula(source, limits).whole());
  }

  public Executable compileProgram(Source source, Limits limits) {
    Syntax.Reading reading = syntax.program(source, limits);
    List<Diagnostic> errors = reading.parse().errors();
    Program salvaged =
        errors.isEmpty() ? null : provider.salvage(reading.program(), errors, setup.semantics());
    return compile(salvaged == null ? reading.whole() : salvaged);
  }

  /** Compiles a tree, whichever grammar it came from. */
  public Executable compile(Program program) {
    return new Executable(this, program, Globals.ofScript());
  }
}
