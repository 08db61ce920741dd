package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser;
import dev.patois.source.Wording;
import dev.patois.syntax.Mismatch;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Words Rockstar's syntax errors, and names the likely cause where there is one. */
final class RockstarMistakes {
  private static final List<Mismatch.Phrase> PHRASES =
      List.of(
          new Mismatch.Phrase(RockstarLexer.POETIC_TEXT, "some text"),
          new Mismatch.Phrase(RockstarLexer.STRING, "a value"),
          new Mismatch.Phrase(RockstarLexer.COMMON_NAME, "a variable"),
          new Mismatch.Phrase(RockstarLexer.THAN, "'than'"),
          new Mismatch.Phrase(RockstarLexer.AS, "'as'"),
          new Mismatch.Phrase(RockstarLexer.HIGH, "a word such as 'high' or 'low'"),
          new Mismatch.Phrase(RockstarLexer.ROUND, "'up', 'down' or 'round'"),
          new Mismatch.Phrase(RockstarLexer.NEWLINE, "the end of the statement"),
          new Mismatch.Phrase(Token.EOF, "the end of the statement"),
          new Mismatch.Phrase(RockstarLexer.INTO, "'into'"),
          new Mismatch.Phrase(RockstarLexer.IN, "'in' or 'of'"),
          new Mismatch.Phrase(RockstarLexer.UP, "'up'"),
          new Mismatch.Phrase(RockstarLexer.DOWN, "'down'"),
          new Mismatch.Phrase(RockstarLexer.NUMBER, "a number"));

  private RockstarMistakes() {}

  static String explain(Mismatch mismatch) {
    Token found = mismatch.found();
    Token last = mismatch.before(1);
    int type = found.getType();
    if (type == RockstarLexer.STRAY && found.getText().equals("%")) {
      return "unexpected '%'; Rockstar has no remainder operator";
    }
    boolean startsLine = last == null || last.getType() == RockstarLexer.NEWLINE;
    String message;
    if (startsLine && type != Token.EOF) {
      message = mismatch.message(List.of());
    } else {
      // Raw text takes every token, so it shows only where nothing else could stand.
      boolean isRaw = last != null && last.getType() == RockstarLexer.SAYS;
      message = mismatch.message(isRaw ? PHRASES : PHRASES.subList(1, PHRASES.size()));
    }
    String cause = cause(mismatch, startsLine);
    return cause == null ? message : message + "; " + cause;
  }

  private static @Nullable String cause(Mismatch mismatch, boolean startsLine) {
    Token found = mismatch.found();
    Token last = mismatch.before(1);
    int lastType = last == null ? RockstarLexer.NEWLINE : last.getType();
    boolean wantsValue = mismatch.expected().contains(RockstarLexer.COMMON_NAME);
    if (wantsValue && followsParentheses(mismatch)) {
      return "parentheses make a comment, not a group, so put that part into a variable first";
    }
    if (lastType == RockstarLexer.IS && isComparative(found.getType())) {
      return "write 'is as " + found.getText() + " as'";
    }
    if (found.getType() == RockstarLexer.THAN || (isOrdering(found.getType()) && !wantsValue)) {
      return "an ordering reads 'is greater than' or 'is less than'";
    }
    if (found.getType() == RockstarLexer.EQ && lastType == RockstarLexer.EQ) {
      return "compare with 'is' or a single '='";
    }
    if (found.getType() == RockstarLexer.MINUS_SIGN && wantsValue) {
      return "there is no unary minus, so subtract from 0";
    }
    if (lastType == RockstarLexer.BARE_NUMBER) {
      return "words after an assigning 'is' are a poetic number, so to compute write 'is now'";
    }
    if (last != null
        && lastType == RockstarLexer.COMMON_NAME
        && !isReserved(found)
        && mismatch.expected().contains(Token.EOF)) {
      return "an article and exactly one word make a name, here " + Wording.quote(last.getText());
    }
    if (last != null && isReserved(last) && namesVariable(found.getType())) {
      return asName(last);
    }
    boolean endsProperName = lastType == RockstarLexer.CAPITALISED && isCapitalised(found);
    return isReserved(found) && (wantsValue || startsLine || endsProperName) ? asName(found) : null;
  }

  private static String asName(Token keyword) {
    return Wording.quote(keyword.getText()) + " is a keyword, and cannot be a name";
  }

  private static boolean followsParentheses(Mismatch mismatch) {
    int before = mismatch.found().getTokenIndex() - 1;
    return before >= 0 && mismatch.tokens().get(before).getText().startsWith("(");
  }

  private static boolean isOrdering(int type) {
    return type == RockstarLexer.GREATER
        || type == RockstarLexer.LESS
        || type == RockstarLexer.LOWER;
  }

  private static boolean isComparative(int type) {
    return type == RockstarLexer.HIGH || type == RockstarLexer.LOW;
  }

  /** Whether a token would make sense straight after a variable. */
  private static boolean namesVariable(int type) {
    return type == RockstarLexer.IS || type == RockstarLexer.TAKES || type == RockstarLexer.SAYS;
  }

  private static boolean isCapitalised(Token word) {
    return Character.isUpperCase(word.getText().codePointAt(0));
  }

  private static boolean isReserved(Token token) {
    int type = token.getType();
    return type != Token.EOF
        && token.getText().codePoints().allMatch(Character::isLetter)
        && !RockstarGrammar.canStart(RockstarParser.RULE_variable, type);
  }
}
