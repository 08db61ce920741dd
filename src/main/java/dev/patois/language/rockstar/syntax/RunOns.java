package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser;
import dev.patois.grammar.RockstarParser.ClauseContext;
import dev.patois.language.rockstar.syntax.common.RockstarTokens;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Ends a statement where it can go no further and another can start. A rule for this would change
 * what may follow a statement, and with it the parser's choices, for every dialect.
 */
record RunOns(RockstarTokens tokens) implements ParseTreeListener {
  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    if (rule instanceof ClauseContext clause
        && clause.statement() != null
        && clause.exception == null
        && RockstarGrammar.canStart(RockstarParser.RULE_clause, tokens.LA(1))
        && !RockstarGrammar.canStart(RockstarParser.RULE_mark, tokens.LA(1))) {
      tokens.imply(RockstarLexer.STOP);
    }
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {}

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
