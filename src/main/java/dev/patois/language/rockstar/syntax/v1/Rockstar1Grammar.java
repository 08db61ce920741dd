package dev.patois.language.rockstar.syntax.v1;

import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.grammar.Rockstar1Parser;
import dev.patois.grammar.Rockstar1Parser.LineContext;
import dev.patois.grammar.Rockstar1Parser.PoeticStringContext;
import dev.patois.grammar.Rockstar1Parser.PoeticValueContext;
import dev.patois.language.rockstar.syntax.common.RockstarTokens;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Mismatch;
import dev.patois.syntax.Spans;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/** How to run the parser of Rockstar 1, which must tell its lexer where raw text begins. */
final class Rockstar1Grammar extends Grammar<Rockstar1Parser> {
  @Override
  protected Rockstar1Parser parser(CharStream text) {
    return new Rockstar1Parser(new RockstarTokens(new Rockstar1Lexer(text)));
  }

  @Override
  protected Consumer<ParserRuleContext> steering(Rockstar1Parser parser) {
    return rule -> entering((RockstarTokens) parser.getTokenStream(), rule);
  }

  private static void entering(RockstarTokens tokens, ParserRuleContext rule) {
    if (rule instanceof PoeticStringContext && tokens.LA(1) == Rockstar1Lexer.SAY) {
      Token verb = tokens.LT(1);
      tokens.rereadAfter(verb, verb.getStopIndex() + 1, Rockstar1Lexer.POETIC_STRING);
    } else if (rule instanceof PoeticValueContext && !startsLiteral(tokens)) {
      int start = tokens.LT(1).getStartIndex();
      tokens.rereadAfter(tokens.LT(-1), start, Rockstar1Lexer.POETIC_DIGITS);
      // The rule has already noted the token that it expected to start with.
      rule.start = tokens.LT(1);
    }
  }

  private static boolean startsLiteral(TokenStream tokens) {
    Token first = tokens.LT(1);
    return switch (first.getType()) {
      case Rockstar1Lexer.NUMBER, Rockstar1Lexer.STRING, Rockstar1Lexer.UNCLOSED_STRING -> true;
      case Rockstar1Lexer.TRUE,
          Rockstar1Lexer.FALSE,
          Rockstar1Lexer.NULL,
          Rockstar1Lexer.EMPTY,
          Rockstar1Lexer.MYSTERIOUS ->
          !continuesPoeticWord(first);
      case Rockstar1Lexer.MINUS_SIGN -> isSign(first, tokens.LT(2));
      default -> false;
    };
  }

  /** As in {@code nobody's fool} and {@code no-one}. */
  private static boolean continuesPoeticWord(Token word) {
    int end = word.getStopIndex() + 1;
    String next = word.getInputStream().getText(Interval.of(end, end + 1));
    return next.length() == 2
        && (next.charAt(0) == '\'' || next.charAt(0) == '-')
        && Character.isLetter(next.charAt(1));
  }

  /** Whether a minus belongs to the number after it. */
  static boolean isSign(Token minus, Token next) {
    return next.getType() == Rockstar1Lexer.NUMBER
        && Spans.touch(minus, next)
        && !next.getText().startsWith(".");
  }

  @Override
  protected boolean recoversAt(ParserRuleContext rule) {
    return rule instanceof LineContext;
  }

  @Override
  protected void skip(Parser parser, Token first) {
    ((RockstarTokens) parser.getTokenStream()).skipTo(Rockstar1Lexer.NEWLINE);
  }

  @Override
  protected String explain(Mismatch mismatch) {
    return Rockstar1Mistakes.explain(mismatch);
  }
}
