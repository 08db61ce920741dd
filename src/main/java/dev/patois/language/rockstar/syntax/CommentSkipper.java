package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/**
 * Shows the lexer each comment within a comment as {@code ()}. The tokens are the same, but ANTLR
 * would make new states for every level of its recursive rule, in quadratic time.
 */
final class CommentSkipper extends LexerATNSimulator {
  private static final int COMMENT_RULE = List.of(RockstarLexer.ruleNames).indexOf("PARENTHESES");

  private boolean opensInnerComment;

  CommentSkipper(Lexer lexer) {
    super(lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, null);
  }

  /** Called for each character, before it is consumed. */
  @Override
  protected @Nullable DFAState getExistingTargetState(DFAState state, int next) {
    opensInnerComment =
        next == '(' && state.configs.stream().allMatch(way -> way.state.ruleIndex == COMMENT_RULE);
    return super.getExistingTargetState(state, next);
  }

  @Override
  public void consume(CharStream input) {
    super.consume(input);
    int depth = opensInnerComment ? 1 : 0;
    opensInnerComment = false;
    while (depth > 0 && input.LA(1) != CharStream.EOF) {
      depth += input.LA(1) == '(' ? 1 : input.LA(1) == ')' ? -1 : 0;
      if (depth > 0) {
        super.consume(input);
      }
    }
  }
}
