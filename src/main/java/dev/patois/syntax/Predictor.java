package dev.patois.syntax;

import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Chooses between alternatives in SLL mode, and remembers how far the failed ones got. */
final class Predictor extends ParserATNSimulator {
  /** What a parser learns is shared by the whole JVM. Past this size it is forgotten. */
  private static final int MOST_STATES = 4_000;

  private @Nullable NoViableAltException furthest;

  Predictor(Parser parser) {
    // The shared cache of contexts would only ever grow, so there is none.
    super(parser, parser.getATN(), parser.getInterpreter().decisionToDFA, null);
    setPredictionMode(PredictionMode.SLL);
    LexerATNSimulator lexer = ((Lexer) parser.getTokenStream().getTokenSource()).getInterpreter();
    if (lexer.decisionToDFA[Lexer.DEFAULT_MODE].states.size() > MOST_STATES) {
      lexer.clearDFA();
    }
  }

  @Override
  protected DFAState addDFAState(DFA dfa, DFAState state) {
    if (dfa.states.size() > MOST_STATES && decisionToDFA[dfa.decision] == dfa) {
      decisionToDFA[dfa.decision] = new DFA(dfa.atnStartState, dfa.decision);
    }
    return super.addDFAState(dfa, state);
  }

  /** Called at every dead end, even one that prediction then backs away from. */
  @Override
  protected NoViableAltException noViableAlt(
      TokenStream input, ParserRuleContext outer, ATNConfigSet configs, int start) {
    NoViableAltException deadEnd = super.noViableAlt(input, outer, configs, start);
    if (furthest == null || isStale(furthest) || place(deadEnd) >= place(furthest)) {
      furthest = deadEnd;
    }
    return deadEnd;
  }

  /** The failure that got furthest: this one, or a dead end met on the way to it. */
  RecognitionException furthest(RecognitionException failure) {
    RecognitionException deadEnd = furthest;
    furthest = null;
    if (deadEnd == null || isStale(deadEnd)) {
      return failure;
    }
    return place(deadEnd) > place(failure) ? deadEnd : failure;
  }

  /** Whether a dead end is at a token that has since been dropped, and its text read again. */
  private boolean isStale(RecognitionException deadEnd) {
    Token token = deadEnd.getOffendingToken();
    TokenStream tokens = parser.getTokenStream();
    return token.getTokenIndex() >= tokens.size() || tokens.get(token.getTokenIndex()) != token;
  }

  /** The tokens that could have stood where a failure is. */
  IntervalSet expected(RecognitionException failure) {
    if (!(failure instanceof NoViableAltException dead) || dead.getDeadEndConfigs() == null) {
      return failure.getExpectedTokens();
    }
    IntervalSet expected = new IntervalSet();
    for (ATNConfig config : dead.getDeadEndConfigs()) {
      expected.addAll(atn.nextTokens(config.state));
    }
    return expected;
  }

  private static int place(RecognitionException failure) {
    return failure.getOffendingToken().getStartIndex();
  }
}
