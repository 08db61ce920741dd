package dev.patois.language;

import dev.patois.ast.Node;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Semantics;
import dev.patois.source.Diagnostic;
import dev.patois.source.Source;
import dev.patois.syntax.Lexeme;
import java.util.List;

/** A source and all that could be read of it, for an {@link Advisor} to look at. */
public interface Draft {
  Source source();

  Node tree();

  /** The tokens in order, comments included. */
  List<Lexeme> lexemes();

  /** The same without the comments. */
  List<Lexeme> code();

  /** The syntax errors as the parser worded them, in the order of their places. */
  List<Diagnostic> errors();

  /** Another text read in the same way, to try whether a cure works. */
  Draft reread(Source mended);

  /** The language, and the name policy and the rules of the dialect. */
  LanguageProvider provider();

  NamePolicy names();

  Semantics semantics();
}
