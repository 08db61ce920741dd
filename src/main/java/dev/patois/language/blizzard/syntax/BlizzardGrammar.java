package dev.patois.language.blizzard.syntax;

import dev.patois.grammar.BlizzardLexer;
import dev.patois.grammar.BlizzardParser;
import dev.patois.grammar.BlizzardParser.StatementContext;
import dev.patois.syntax.Braces;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Mismatch;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** How to run Blizzard's parser, and to word its errors. */
final class BlizzardGrammar extends Grammar<BlizzardParser> {
  @Override
  protected BlizzardParser parser(CharStream text) {
    return new BlizzardParser(new CommonTokenStream(new BlizzardLexer(text)));
  }

  @Override
  protected boolean recoversAt(ParserRuleContext rule) {
    return rule instanceof StatementContext;
  }

  @Override
  protected void skip(Parser parser, Token first) {
    Braces.skipStatement(parser, first, () -> {});
  }

  @Override
  protected String explain(Mismatch mismatch) {
    Token last = mismatch.before(1);
    int lastType = last == null ? BlizzardLexer.SEMICOLON : last.getType();
    if (mismatch.found().getType() == BlizzardLexer.ASSIGN && lastType == BlizzardLexer.NAME) {
      return "unexpected '='; a variable gets its value once, as in 'int x = 1;'";
    }
    boolean isBetween = lastType == BlizzardLexer.SEMICOLON;
    return mismatch.message(
        List.of(
            new Mismatch.Phrase(BlizzardLexer.STRING, "a value"),
            new Mismatch.Phrase(BlizzardLexer.INTEGER, "a number"),
            new Mismatch.Phrase(BlizzardLexer.NAME, "a name"),
            new Mismatch.Phrase(Token.EOF, isBetween ? "a statement" : "an operator")));
  }
}
