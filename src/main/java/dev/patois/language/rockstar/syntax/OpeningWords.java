package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.EvaluationContext;
import dev.patois.grammar.RockstarParser.StatementContext;
import dev.patois.source.Wording;
import org.antlr.v4.runtime.Token;

/**
 * The soft words that claim the start of a statement. Where the rest does not fit them, the grammar
 * falls back to reading them as names, which the language does not allow.
 */
final class OpeningWords {
  private OpeningWords() {}

  /** Output is tried first of all, ahead of even a definition or a call. */
  static boolean isOutput(Token first) {
    return switch (first.getType()) {
      case RockstarLexer.WRITE,
          RockstarLexer.CAP_WRITE,
          RockstarLexer.DEBUG,
          RockstarLexer.CAP_DEBUG ->
          true;
      default -> false;
    };
  }

  /** Whether a statement that starts with a name has taken a keyword for it. */
  static boolean isClaimed(StatementContext statement) {
    return switch (statement.start.getType()) {
      case RockstarLexer.CALL, RockstarLexer.CAP_CALL, RockstarLexer.FOR, RockstarLexer.CAP_FOR ->
          true;
      case RockstarLexer.OOH, RockstarLexer.CAP_OOH -> statement instanceof EvaluationContext;
      default -> isOutput(statement.start);
    };
  }

  static String notAName(Token first) {
    return Wording.quote(first.getText())
        + " is a keyword at the start of a statement, and cannot be a name there";
  }
}
