package dev.patois.language.betty.syntax;

import dev.patois.grammar.BettyLexer;
import dev.patois.grammar.BettyParser;
import dev.patois.grammar.BettyParser.ItemContext;
import dev.patois.grammar.BettyParser.StatementContext;
import dev.patois.syntax.Braces;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Mismatch;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleTransition;

/** How to run Betty's parser, and to word its errors. */
final class BettyGrammar extends Grammar<BettyParser> {
  @Override
  protected BettyParser parser(CharStream text) {
    return new BettyParser(new CommonTokenStream(new BettyLexer(text)));
  }

  @Override
  protected boolean recoversAt(ParserRuleContext rule) {
    return rule instanceof StatementContext || rule instanceof ItemContext;
  }

  @Override
  protected void skip(Parser parser, Token first) {
    Braces.skipStatement(parser, first, () -> checkStatement((BettyParser) parser));
  }

  /** Parses a statement only for its errors. It lands under the broken one, and is not lowered. */
  private static void checkStatement(BettyParser parser) {
    // A rule learns what may follow it from the state that calls it, so call it as a block would.
    for (ATNState state : parser.getATN().states) {
      if (state != null
          && state.ruleIndex == BettyParser.RULE_block
          && state.getNumberOfTransitions() == 1
          && state.transition(0) instanceof RuleTransition) {
        parser.setState(state.stateNumber);
        parser.statement();
        return;
      }
    }
  }

  @Override
  protected String explain(Mismatch mismatch) {
    Token last = mismatch.before(1);
    int lastType = last == null ? BettyLexer.SEMICOLON : last.getType();
    boolean isBetween =
        lastType == BettyLexer.SEMICOLON
            || lastType == BettyLexer.LBRACE
            || lastType == BettyLexer.RBRACE;
    if (mismatch.found().getType() == BettyLexer.GLOBAL && isBetween) {
      return "'global' is allowed only outside functions and blocks";
    }
    if (mismatch.found().getType() == BettyLexer.RBRACE
        && mismatch.expected().contains(Token.EOF)) {
      return "this '}' closes nothing";
    }
    return mismatch.message(
        List.of(
            new Mismatch.Phrase(BettyLexer.RETURN, "a statement"),
            new Mismatch.Phrase(BettyLexer.STRING, "a value"),
            new Mismatch.Phrase(BettyLexer.NAME, "a name"),
            new Mismatch.Phrase(Token.EOF, isBetween ? "a statement" : "an operator")));
  }
}
