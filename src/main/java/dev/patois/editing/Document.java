package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.List;

/** One version of an open file, and all that could be read of it. */
public record Document(
    Language language,
    Source source,
    Node tree,
    List<Lexeme> lexemes,
    List<Diagnostic> errors,
    Bindings bindings) {

  /** Finds the errors that {@code patois check} does. Compiling runs nothing. */
  public static Document read(Language language, Source source) {
    Span whole = source.span(0, source.text().length());
    Node tree = Node.Block.of(whole);
    List<Lexeme> lexemes = List.of();
    List<Diagnostic> errors = List.of();
    try {
      Syntax.Reading reading = language.syntax().program(source, Limits.DEFAULT);
      tree = reading.program().body();
      lexemes = reading.parse().lexemes();
      language.compile(reading.whole());
    } catch (Failure failure) {
      errors = failure.diagnostics();
    }
    Bindings bindings =
        new Bindings(tree, whole, language.descriptor().names(), Lexicon.of(language).facts());
    return new Document(language, source, tree, lexemes, errors, bindings);
  }

  public Lexicon lexicon() {
    return Lexicon.of(language);
  }
}
