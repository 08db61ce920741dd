package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.engine.Review;
import dev.patois.engine.Syntax;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import dev.patois.syntax.Lexeme;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open file, and all that could be read of it.
 *
 * @param neighbours the other files whose global names it sees, the nearest first
 */
public record Document(
    Language language,
    Source source,
    Node tree,
    List<Lexeme> lexemes,
    List<Diagnostic> errors,
    Bindings bindings,
    List<Document> neighbours) {

  /** A file that stands alone. */
  public Document(
      Language language,
      Source source,
      Node tree,
      List<Lexeme> lexemes,
      List<Diagnostic> errors,
      Bindings bindings) {
    this(language, source, tree, lexemes, errors, bindings, List.of());
  }

  /** Finds the errors that {@code patois check} does. Compiling runs nothing. */
  public static Document read(Language language, Source source) {
    return read(
        language,
        source,
        reading -> {
          language.compile(reading.whole());
          return List.of();
        });
  }

  /** The same, and it hands over the warnings too. */
  public static Document review(Language language, Source source, Consumer<Warning> warnings) {
    return read(
        language,
        source,
        reading -> {
          Review review = Review.of(reading);
          review.warnings().forEach(warnings);
          return review.errors();
        });
  }

  private static Document read(
      Language language, Source source, Function<Syntax.Reading, List<Diagnostic>> check) {
    Node tree = Node.Block.of(source.span(0, source.text().length()));
    List<Lexeme> lexemes = List.of();
    List<Diagnostic> errors;
    try {
      Syntax.Reading reading = language.syntax().program(source, Limits.DEFAULT);
      tree = reading.program().body();
      lexemes = reading.parse().lexemes();
      errors = check.apply(reading);
    } catch (Failure failure) {
      errors = failure.diagnostics();
    }
    return new Document(language, source, tree, lexemes, errors, bind(language, source, tree));
  }

  private static Bindings bind(Language language, Source source, Node tree) {
    return new Bindings(
        tree,
        source.span(0, source.text().length()),
        language.descriptor().names(),
        Lexicon.of(language).facts());
  }

  /** Whether its places are in its source. Those of a scrambled file are in the decoded text. */
  public boolean isShown() {
    return tree.span().source() == source;
  }

  /** This document with nothing read of it but its errors. */
  public Document withErrorsOnly() {
    Node nothing = Node.Block.of(tree.span());
    return new Document(
        language, source, nothing, List.of(), errors, bind(language, source, nothing));
  }

  public Document among(List<Document> others) {
    return new Document(language, source, tree, lexemes, errors, bindings, others);
  }

  /** The type of the object that has a name, in the nearest file that declares one. */
  @Nullable String typeOf(String name) {
    String type = bindings.typeOf(name);
    for (int i = 0; type == null && i < neighbours.size(); i++) {
      type = neighbours.get(i).bindings.typeOf(name);
    }
    return type;
  }

  /** Whether a call of this name finds a built-in, whatever variables there are. */
  boolean isBuiltin(String name) {
    NamePolicy policy = language.descriptor().names();
    return policy.builtinsByName()
        && language.setup().semantics().builtin(policy.fold(name)) != null;
  }

  /** Whether a name is the program's own: not a method, a property, or a call of a built-in. */
  public boolean isVariable(Bindings.Mention mention) {
    return switch (mention.role()) {
      case METHOD, PROPERTY -> false;
      case FUNCTION -> !isBuiltin(mention.name());
      default -> true;
    };
  }

  public Lexicon lexicon() {
    return Lexicon.of(language);
  }
}
