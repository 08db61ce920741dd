package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser;
import dev.patois.grammar.RockstarParser.AssignmentContext;
import dev.patois.grammar.RockstarParser.IfHeaderContext;
import dev.patois.grammar.RockstarParser.LineContext;
import dev.patois.grammar.RockstarParser.StatementContext;
import dev.patois.grammar.RockstarParser.TailContext;
import dev.patois.language.rockstar.syntax.common.RockstarTokens;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Mismatch;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** How to run Rockstar's parser, which must tell its lexer where raw text begins. */
final class RockstarGrammar extends Grammar<RockstarParser> {
  private static final String TAIL_ENDS = ",.?!;\r\n";

  private final Set<Habit> habits;

  RockstarGrammar(Set<Habit> habits) {
    this.habits = habits;
  }

  @Override
  protected RockstarParser parser(CharStream text) {
    RockstarTokens tokens = new RockstarTokens(new WholeWordLexer(text));
    RockstarParser parser = new RockstarParser(tokens);
    if (habits.contains(Habit.RUN_ON_STATEMENTS)) {
      parser.addParseListener(new RunOns(tokens));
    }
    return parser;
  }

  @Override
  protected Consumer<ParserRuleContext> steering(RockstarParser parser) {
    return rule -> entering(parser, rule);
  }

  private void entering(RockstarParser parser, ParserRuleContext rule) {
    RockstarTokens tokens = (RockstarTokens) parser.getTokenStream();
    if (rule instanceof TailContext) {
      Token keyword = tokens.LT(-1);
      int end = keyword.getStopIndex() + 1;
      // The end of the text reads as an empty string, which any string contains.
      if (!TAIL_ENDS.contains(keyword.getInputStream().getText(Interval.of(end, end)))) {
        tokens.rereadAfter(keyword, end, RockstarLexer.JUMP_TAIL);
      }
    } else if (isThenTakenForName(rule)) {
      // What follows has a mistake, which the parser will now meet.
      tokens.consume();
    } else if (rule instanceof AssignmentContext) {
      Token verb = tokens.LT(1);
      if (verb.getType() == RockstarLexer.SAY) {
        tokens.rereadAfter(verb, verb.getStopIndex() + 1, RockstarLexer.POETIC_STRING);
      } else if (verb.getType() == RockstarLexer.IS && startsBareNumber(parser)) {
        int mode =
            habits.contains(Habit.ELLIPSIS_ENDS_STATEMENT)
                ? RockstarLexer.PLAIN_POETIC_NUMBER
                : RockstarLexer.BARE_POETIC_NUMBER;
        tokens.rereadAfter(verb, tokens.LT(2).getStartIndex(), mode);
      }
    }
  }

  /** The grammar falls back to that where nothing else fits, as in {@code if x then say 1 plus}. */
  private static boolean isThenTakenForName(ParserRuleContext rule) {
    return rule instanceof StatementContext
        && isThen(rule.start)
        && rule.getParent().getChild(rule.getParent().getChildCount() - 2)
            instanceof IfHeaderContext header
        && header.getChildCount() == 2;
  }

  private static boolean isThen(Token word) {
    return word.getType() == RockstarLexer.THEN || word.getType() == RockstarLexer.CAP_THEN;
  }

  /** Whether the word after an assigning {@code is} starts a poetic number. */
  private static boolean startsBareNumber(RockstarParser parser) {
    int word = parser.getTokenStream().LA(2);
    if (word == RockstarLexer.NOW || word == RockstarLexer.CAP_NOW) {
      return endsStatement(parser.getTokenStream().LA(3));
    }
    if (word == RockstarLexer.DIVIDED || word == RockstarLexer.CAP_DIVIDED) {
      int next = parser.getTokenStream().LA(3);
      return next != RockstarLexer.BY && next != RockstarLexer.CAP_BY;
    }
    return canStart(RockstarParser.RULE_firstLyric, word);
  }

  static boolean canStart(int rule, int token) {
    return RockstarParser._ATN
        .nextTokens(RockstarParser._ATN.ruleToStartState[rule])
        .contains(token);
  }

  private static boolean endsStatement(int token) {
    return switch (token) {
      case Token.EOF,
          RockstarLexer.NEWLINE,
          RockstarLexer.COMMA,
          RockstarLexer.DOT,
          RockstarLexer.SPACED_DOT,
          RockstarLexer.BANG,
          RockstarLexer.STOP ->
          true;
      default -> false;
    };
  }

  @Override
  protected boolean recoversAt(ParserRuleContext rule) {
    return rule instanceof LineContext;
  }

  @Override
  protected void skip(Parser parser, Token first) {
    ((RockstarTokens) parser.getTokenStream()).skipTo(RockstarLexer.NEWLINE);
  }

  @Override
  protected String explain(Mismatch mismatch) {
    return RockstarMistakes.explain(mismatch);
  }
}
