package dev.patois.syntax;

import dev.patois.source.Source;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Counts how deep the parser is, and lets a grammar steer its lexer as each rule starts. */
record RuleListener(
    Parser parser, Parse parse, Source text, @Nullable Consumer<ParserRuleContext> steering)
    implements ParseTreeListener {
  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    if (!parse.enter()) {
      throw parse.tooDeep(Spans.of(text, parser.getCurrentToken()));
    }
    if (steering != null) {
      steering.accept(rule);
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    parse.leave();
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
