package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;

/** A token stream that can read again in another mode, once the parser knows that text is raw. */
final class RockstarTokens extends CommonTokenStream {
  private final RockstarLexer lexer;

  RockstarTokens(RockstarLexer lexer) {
    super(lexer);
    this.lexer = lexer;
  }

  /** Drops the tokens that follow one, and reads on from an offset in a mode. */
  void rereadAfter(Token last, int offset, int mode) {
    tokens.subList(last.getTokenIndex() + 1, tokens.size()).clear();
    fetchedEOF = false;
    lexer.reset();
    lexer.getInputStream().seek(offset);
    lexer.pushMode(mode);
    seek(Math.min(p, tokens.size()));
  }
}
