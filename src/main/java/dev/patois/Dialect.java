package dev.patois;

import dev.patois.engine.Language;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.nio.file.Path;
import java.util.List;

/** A grammar with the modules that give it meaning. It is immutable, so threads can share it. */
public final class Dialect {
  private static final String UNNAMED = "<script>";

  private final Language language;
  private final Limits limits;

  Dialect(Language language, Limits limits) {
    this.language = language;
    this.limits = limits;
  }

  /** The name that {@link Patois#dialect(String)} takes. */
  public String name() {
    return language.name();
  }

  /**
   * Compiles an expression or, if the text is not one, statements.
   *
   * @throws PatoisException with every syntax error
   */
  public Script compile(String text) {
    return PatoisException.from(
        () -> new Script(language.compileFormula(Source.of(UNNAMED, text), limits), limits));
  }

  /**
   * Compiles a whole program. Errors call it by the given name.
   *
   * @throws PatoisException with every syntax error
   */
  public Script compileProgram(String name, String text) {
    return PatoisException.from(
        () -> new Script(language.compileProgram(Source.of(name, text), limits), limits));
  }

  /**
   * Reads a file as {@code patois run} does, and compiles it.
   *
   * @throws PatoisException if it cannot be read, or with every syntax error
   */
  public Script compileProgram(Path file) {
    return PatoisException.from(
        () -> new Script(language.compileProgram(read(file), limits), limits));
  }

  /**
   * Compiles a source of functions for {@link Result#call}. Unlike a program, it needs no entry
   * point.
   *
   * @throws PatoisException with every syntax error
   */
  public Script compileFunctions(String name, String text) {
    return PatoisException.from(
        () ->
            new Script(
                language.compile(language.syntax().input(Source.of(name, text), limits).whole()),
                limits));
  }

  /** This dialect with some modules put first. */
  public Dialect with(String... modules) {
    return PatoisException.from(() -> new Dialect(language.with(List.of(modules)), limits));
  }

  /** This dialect without some of its modules. */
  public Dialect without(String... modules) {
    return PatoisException.from(() -> new Dialect(language.without(List.of(modules)), limits));
  }

  /** This dialect's grammar, library and name policy, with the modules of another. */
  public Dialect withSemanticsOf(Dialect other) {
    return new Dialect(language.withSemanticsOf(other.language), limits);
  }

  /** This dialect, refusing a source of more than so many characters. */
  public Dialect maxSourceSize(int characters) {
    return new Dialect(language, limits.withMaxSourceSize(Run.positive(characters)));
  }

  /** This dialect, accepting so many levels of brackets, blocks and prefix operators. */
  public Dialect maxNesting(int levels) {
    return new Dialect(language, limits.withMaxNesting(Run.positive(levels)));
  }

  @Override
  public String toString() {
    return name();
  }

  /** Reads a file, or as much of it as shows that it is over the size limit. */
  private Source read(Path file) {
    return language.decode(
        file.toString(), TextFiles.bytes(file, limits.mostSourceBytes()), null, limits);
  }
}
