package dev.patois.language.rockstar.syntax.common;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Pair;

/** A token stream that can read again in another mode, once the parser knows that text is raw. */
public final class RockstarTokens extends CommonTokenStream {
  private final Lexer lexer;

  public RockstarTokens(Lexer lexer) {
    super(lexer);
    this.lexer = lexer;
  }

  /** Drops the tokens that follow one, and reads on from an offset in a mode. */
  public void rereadAfter(Token last, int offset, int mode) {
    tokens.subList(last.getTokenIndex() + 1, tokens.size()).clear();
    fetchedEOF = false;
    lexer.reset();
    lexer.getInputStream().seek(offset);
    lexer.pushMode(mode);
    seek(Math.min(p, tokens.size()));
  }

  /** Moves on to the next token of a type, or to the end. */
  public void skipTo(int type) {
    while (LA(1) != type && LA(1) != Token.EOF) {
      consume();
    }
  }

  /** Puts a token that has no text in front of the next one. */
  public void imply(int type) {
    int start = LT(1).getStartIndex();
    CommonToken implied =
        new CommonToken(
            new Pair<>(lexer, lexer.getInputStream()),
            type,
            Token.DEFAULT_CHANNEL,
            start,
            start - 1);
    implied.setTokenIndex(p);
    tokens.set(p, implied);
    rereadAfter(implied, start, Lexer.DEFAULT_MODE);
  }

  public static boolean isImplied(Token token) {
    return token.getType() != Token.EOF && token.getStopIndex() < token.getStartIndex();
  }

  /** The tokens that the text has. */
  @Override
  public List<Token> getTokens() {
    List<Token> written = new ArrayList<>(tokens);
    written.removeIf(RockstarTokens::isImplied);
    return written;
  }
}
