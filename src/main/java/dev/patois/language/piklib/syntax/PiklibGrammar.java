package dev.patois.language.piklib.syntax;

import dev.patois.grammar.PiklibLexer;
import dev.patois.grammar.PiklibParser;
import dev.patois.grammar.PiklibParser.ArgumentContext;
import dev.patois.grammar.PiklibParser.StatementContext;
import dev.patois.grammar.PiklibParser.StatementsContext;
import dev.patois.source.LookAlikes;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Mismatch;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** How to run the parser of Piklib's code, and to word its errors. */
final class PiklibGrammar extends Grammar<PiklibParser> {
  static final PiklibGrammar CODE = new PiklibGrammar(Lexer.DEFAULT_MODE);
  static final PiklibGrammar CONDITION = new PiklibGrammar(PiklibLexer.CONDITION_TEXT);

  private final int mode;

  private PiklibGrammar(int mode) {
    this.mode = mode;
  }

  @Override
  protected PiklibParser parser(CharStream text) {
    PiklibLexer lexer = new ArgumentLexer(text);
    lexer.mode(mode);
    return new PiklibParser(new CommonTokenStream(lexer));
  }

  @Override
  protected boolean recoversAt(ParserRuleContext rule) {
    return rule instanceof StatementContext;
  }

  /**
   * Nothing is around the outermost list to recover for it. An inner list may only lack its closing
   * brace, so there it takes the start of a statement to show that a semicolon was forgotten.
   */
  @Override
  protected boolean isStray(Parser parser) {
    int next = parser.getTokenStream().LA(1);
    if (!(parser.getContext() instanceof StatementsContext list)
        || next == PiklibLexer.RBRACE
        || next == Token.EOF
        || parser.getExpectedTokensWithinCurrentRule().contains(next)) {
      return false;
    }
    boolean isInner = list.getParent().getParent() instanceof ArgumentContext;
    return !isInner || next == PiklibLexer.WORD || next == PiklibLexer.AT;
  }

  /** Stops in front of the semicolon or the brace, which the list of statements reads. */
  @Override
  protected void skip(Parser parser, Token first) {
    TokenStream tokens = parser.getTokenStream();
    int braces = 0;
    for (int i = first.getTokenIndex(); i < tokens.index(); i++) {
      braces += braceChange(tokens.get(i).getType());
    }
    for (int type = tokens.LA(1); type != Token.EOF; type = tokens.LA(1)) {
      if (braces <= 0 && (type == PiklibLexer.SEMICOLON || type == PiklibLexer.RBRACE)) {
        return;
      }
      braces += braceChange(type);
      tokens.consume();
    }
  }

  private static int braceChange(int type) {
    return type == PiklibLexer.LBRACE ? 1 : type == PiklibLexer.RBRACE ? -1 : 0;
  }

  @Override
  protected String explain(Mismatch mismatch) {
    // A look-alike is a letter to Piklib, so the word that holds it may be what led to the error.
    String words = wordText(mismatch.found()) + wordText(mismatch.before(1));
    return describe(mismatch) + LookAlikes.hint(words);
  }

  private static String wordText(@Nullable Token token) {
    int type = token == null ? Token.EOF : token.getType();
    boolean isWord = type == PiklibLexer.WORD || type == PiklibLexer.CONDITION_WORD;
    return token != null && isWord ? token.getText() : "";
  }

  private static String describe(Mismatch mismatch) {
    Token last = mismatch.before(1);
    boolean wantsValue = mismatch.expected().contains(PiklibLexer.STRING);
    if (mismatch.found().getType() == PiklibLexer.LPAREN && wantsValue) {
      return "expected a value, but found '('; only square brackets group";
    }
    if (last != null && last.getType() == PiklibLexer.MINUS && !wantsValue) {
      return PiklibCode.NO_UNARY_MINUS;
    }
    return mismatch.message(
        List.of(
            new Mismatch.Phrase(PiklibLexer.STRING, "a value"),
            new Mismatch.Phrase(PiklibLexer.WORD, "a name"),
            new Mismatch.Phrase(PiklibLexer.CONDITION_CLOSE, "a closing bracket"),
            new Mismatch.Phrase(PiklibLexer.RBRACKET, "an operator or ']'"),
            new Mismatch.Phrase(PiklibLexer.RPAREN, "',' or ')'"),
            new Mismatch.Phrase(PiklibLexer.RBRACE, "';' or '}'"),
            new Mismatch.Phrase(Token.EOF, "an operator or ';'")));
  }
}
