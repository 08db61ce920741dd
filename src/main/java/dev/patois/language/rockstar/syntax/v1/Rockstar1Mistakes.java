package dev.patois.language.rockstar.syntax.v1;

import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.source.Wording;
import dev.patois.syntax.Mismatch;
import dev.patois.syntax.Spans;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of Rockstar 1, and names the likely cause where there is one. */
final class Rockstar1Mistakes {
  private static final List<Mismatch.Phrase> PHRASES =
      List.of(
          new Mismatch.Phrase(Rockstar1Lexer.NEWLINE, "the end of the line"),
          new Mismatch.Phrase(Token.EOF, "the end of the line"),
          new Mismatch.Phrase(Rockstar1Lexer.STRING, "a value"),
          new Mismatch.Phrase(Rockstar1Lexer.COMMON_NAME, "a variable"),
          new Mismatch.Phrase(Rockstar1Lexer.THAN, "'than'"),
          new Mismatch.Phrase(Rockstar1Lexer.AS, "'as'"),
          new Mismatch.Phrase(Rockstar1Lexer.HIGH, "a word such as 'high' or 'low'"),
          new Mismatch.Phrase(Rockstar1Lexer.ROUND, "'up', 'down' or 'round'"),
          new Mismatch.Phrase(Rockstar1Lexer.INTO, "'into'"),
          new Mismatch.Phrase(Rockstar1Lexer.BE, "'be'"),
          new Mismatch.Phrase(Rockstar1Lexer.UP, "'up'"),
          new Mismatch.Phrase(Rockstar1Lexer.DOWN, "'down'"),
          new Mismatch.Phrase(Rockstar1Lexer.NUMBER, "a number"));

  private Rockstar1Mistakes() {}

  static String explain(Mismatch mismatch) {
    Token found = mismatch.found();
    Token last = mismatch.before(1);
    if (found.getType() == Rockstar1Lexer.STRAY && "<>".contains(found.getText())) {
      return "Rockstar 1 has no "
          + Wording.quote(found.getText())
          + "; write 'is less than' or 'is greater than'";
    }
    if (last == null || last.getType() == Rockstar1Lexer.NEWLINE) {
      return withCause(mismatch.message(List.of()), asName(found));
    }
    if (last.getType() == Rockstar1Lexer.SAYS) {
      return "expected a space and some text after " + Wording.quote(last.getText());
    }
    return withCause(mismatch.message(PHRASES), cause(mismatch, last));
  }

  private static String withCause(String message, @Nullable String cause) {
    return cause == null ? message : message + "; " + cause;
  }

  private static @Nullable String cause(Mismatch mismatch, Token last) {
    Token found = mismatch.found();
    if (last.getType() == Rockstar1Lexer.STOP || last.getText().endsWith(".")) {
      return "Rockstar 1 has one statement on each line";
    }
    if (found.getType() == Rockstar1Lexer.NUMBER && Spans.touch(last, found)) {
      return "a name in Rockstar 1 has only letters";
    }
    if (found.getType() == Rockstar1Lexer.AT) {
      return "Rockstar 1 has one index at a time, so put the inner array into a variable first";
    }
    return mismatch.expected().contains(Rockstar1Lexer.COMMON_NAME) ? asName(found) : null;
  }

  /** The lexer lists the reserved words together. */
  private static @Nullable String asName(Token word) {
    boolean isReserved =
        word.getType() >= Rockstar1Lexer.TRUE && word.getType() <= Rockstar1Lexer.RESERVED;
    return isReserved
        ? Wording.quote(word.getText()) + " is a keyword, and cannot be a name"
        : null;
  }
}
