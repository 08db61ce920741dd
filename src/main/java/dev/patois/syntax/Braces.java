package dev.patois.syntax;

import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Finds the end of a broken statement, in a grammar with semicolons and perhaps braces. */
public final class Braces {
  /** After a closing brace or a semicolon, these show that the statement goes on. */
  private static final Set<String> SEQUELS = Set.of("else", "elif", ")", ",", "]");

  private Braces() {}

  /** Moves from the error to the start of the next statement. */
  public static void skipStatement(TokenStream tokens, Token first) {
    int braces = 0;
    int parentheses = 0;
    boolean hasHeader = "for".equalsIgnoreCase(first.getText());
    int error = tokens.index();
    tokens.seek(first.getTokenIndex());
    while (tokens.LA(1) != Token.EOF) {
      Token token = tokens.LT(1);
      String text = token.getText();
      boolean isLevel = braces == 0 && parentheses == 0;
      if (token != first && tokens.index() == error && isLevel && startsLine(tokens)) {
        return;
      }
      if (text.equals("}") && braces == 0 && tokens.index() >= error) {
        return;
      }
      braces += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
      parentheses += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
      boolean isPast = tokens.index() >= error;
      tokens.consume();
      String next = tokens.LT(1).getText().toLowerCase(Locale.ROOT);
      boolean ends =
          text.equals("}")
              ? !next.equals(";")
              : text.equals(";") && !(hasHeader && parentheses > 0);
      if (isPast && ends && braces <= 0 && !SEQUELS.contains(next)) {
        return;
      }
    }
  }

  /** A word that starts a line most likely follows a forgotten semicolon. */
  private static boolean startsLine(TokenStream tokens) {
    Token token = tokens.LT(1);
    return token.getLine() > tokens.LT(-1).getLine()
        && Character.isLetter(token.getText().codePointAt(0))
        && !SEQUELS.contains(token.getText().toLowerCase(Locale.ROOT));
  }
}
