package dev.patois.engine;

import dev.patois.ast.Program;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Library;
import dev.patois.runtime.Limits;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Tier;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A dialect, ready to use. It does not change, so threads can share it. */
public final class Language {
  private final Descriptor descriptor;
  private final Syntax syntax;
  private final List<SemanticsModule> modules;
  private final Setup setup;
  private final Catalog catalog;

  Language(
      Descriptor descriptor,
      FrontEnd frontEnd,
      Library library,
      List<SemanticsModule> modules,
      Catalog catalog,
      Semantics.@Nullable Observer observer,
      Tier tier) {
    this.descriptor = descriptor;
    this.syntax = new Syntax(frontEnd);
    this.modules = List.copyOf(modules);
    this.catalog = catalog;
    List<SemanticsModule> rules = new ArrayList<>(modules);
    rules.add(library);
    this.setup =
        new Setup(
            Semantics.of(rules, observer), descriptor.names(), library, syntax::fragment, tier);
  }

  public String name() {
    return descriptor.name();
  }

  public Descriptor descriptor() {
    return descriptor;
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
        syntax.frontEnd(),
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
        descriptor,
        syntax.frontEnd(),
        setup.library(),
        modules,
        catalog,
        observer,
        new Tiering(Tier.NEVER));
  }

  /** This dialect, compiling hot code in another way. */
  public Language withTier(Tier tier) {
    return new Language(
        descriptor, syntax.frontEnd(), setup.library(), modules, catalog, null, tier);
  }

  public Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
    return syntax.frontEnd().decode(name, bytes, encoding);
  }

  /** Reads a file, or as much of it as shows that it is over the size limit. */
  public Source read(Path file, Limits limits) {
    return decode(file.toString(), TextFiles.bytes(file, limits.mostSourceBytes()), null, limits);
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
    return compile(syntax.program(source, limits).whole());
  }

  /** Compiles a tree, whichever grammar it came from. */
  public Executable compile(Program program) {
    return new Executable(this, program, Globals.ofScript());
  }
}
