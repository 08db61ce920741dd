package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.language.Draft;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Semantics;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts one source before its language's advisor. Nothing comes here until there is need. */
final class Consultation implements Draft {
  private static final int MOST_WARNINGS = 100;

  private final Language language;
  private final Node tree;
  private Syntax.@Nullable Reading reading;
  private @Nullable List<Lexeme> lexemes;
  private @Nullable List<Lexeme> code;

  Consultation(Language language, Syntax.Reading reading) {
    this(language, reading.program());
    this.reading = reading;
  }

  /** A compiled program keeps no tokens, so they are read again if they are asked for. */
  Consultation(Language language, Program program) {
    this.language = language;
    this.tree = program.body();
  }

  List<Diagnostic> syntaxErrors() {
    List<Diagnostic> advised = ask(() -> provider().advisor().syntaxErrors(this), errors());
    return advised.isEmpty() ? errors() : advised;
  }

  Failure cure(Failure failure) {
    Diagnostic error = failure.first();
    if (error.kind() != Kind.RUNTIME || error.help() != null) {
      return failure;
    }
    Diagnostic cured = ask(() -> provider().advisor().runtimeError(error, this), error);
    return new Failure(List.of(cured), failure.getCause());
  }

  List<Warning> warnings() {
    if (tree.span().source() != source()) {
      // The front end decoded the text, so nobody typed it.
      return List.of();
    }
    List<Warning> all = new ArrayList<>(ask(() -> provider().advisor().warnings(this), List.of()));
    all.sort(Comparator.comparingInt(warning -> warning.span().start()));
    return List.copyOf(all.subList(0, Math.min(all.size(), MOST_WARNINGS)));
  }

  /** Advice that runs into a limit is no advice, and must not hide the error that it is about. */
  private <T> T ask(Supplier<T> question, T otherwise) {
    try {
      return Guard.compile(source().span(0, 0), language.catalog().platform(), question);
    } catch (Failure overLimit) {
      return otherwise;
    } catch (IndexOutOfBoundsException | IllegalArgumentException slip) {
      // Advisors guess at broken text. Tests, which turn assertions on, must still see a slip.
      assert false : slip;
      return otherwise;
    }
  }

  private Syntax.Reading reading() {
    if (reading == null) {
      reading = language.syntax().formula(source(), Limits.DEFAULT);
    }
    return reading;
  }

  @Override
  public Source source() {
    return reading == null ? tree.span().source() : reading.parse().source().span(0, 0).source();
  }

  @Override
  public Node tree() {
    return tree;
  }

  @Override
  public List<Lexeme> lexemes() {
    if (lexemes == null) {
      lexemes = reading().parse().lexemes();
    }
    return lexemes;
  }

  @Override
  public List<Lexeme> code() {
    if (code == null) {
      code = lexemes().stream().filter(token -> !isComment(String.valueOf(token.type()))).toList();
    }
    return code;
  }

  /** The grammars give the same names to comments. One that is never closed is a mistake. */
  private static boolean isComment(String type) {
    return type.endsWith("COMMENT") && !type.startsWith("UNCLOSED");
  }

  @Override
  public List<Diagnostic> errors() {
    return reading == null ? List.of() : reading.parse().errors();
  }

  @Override
  public Draft reread(Source mended) {
    return new Consultation(language, reading().again(mended));
  }

  @Override
  public LanguageProvider provider() {
    return language.provider();
  }

  @Override
  public NamePolicy names() {
    return language.setup().names();
  }

  @Override
  public Semantics semantics() {
    return language.setup().semantics();
  }
}
