package dev.patois.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Finds the end of a broken statement, in a grammar with semicolons and perhaps braces. */
public final class Braces {
  /** After a closing brace or a semicolon, these show that the statement goes on. */
  private static final Set<String> SEQUELS = Set.of("else", "elif", ")", ",", "]");

  private static final Set<String> BEFORE_STATEMENTS = Set.of("{", ";", "}");
  private static final Set<String> LABELS = Set.of("case", "default");

  private final Parser parser;
  private final TokenStream tokens;

  /** For each open brace, whether it holds statements, as that of a switch expression does not. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  private int parentheses;
  private int headerSemicolons;
  private boolean isInLabel;
  private boolean isAtStatement;

  private Braces(Parser parser) {
    this.parser = parser;
    this.tokens = parser.getTokenStream();
  }

  /**
   * Moves from the error to the start of the next statement.
   *
   * @param inner parses one statement in a body of the broken one, so that its errors show too
   */
  public static void skipStatement(Parser parser, Token first, Runnable inner) {
    new Braces(parser).skip(first, inner);
  }

  private void skip(Token first, Runnable inner) {
    int error = tokens.index();
    tokens.seek(first.getTokenIndex());
    while (tokens.LA(1) != Token.EOF) {
      boolean isLevel = braces.isEmpty() && parentheses == 0;
      if (tokens.LT(1) != first && tokens.index() == error && isLevel && startsLine()) {
        return;
      }
      boolean isPast = tokens.index() >= error;
      if (isPast && braces.isEmpty() && spelling(1).equals("}")) {
        return;
      }
      boolean isParsed = tokens.index() > error && startsInnerStatement() && advances(inner);
      if (!isParsed && pass() && isPast) {
        return;
      }
    }
  }

  /** A statement that fails at its first token may leave it there, to be tried for ever. */
  private boolean advances(Runnable inner) {
    int start = tokens.index();
    inner.run();
    return tokens.index() > start;
  }

  private boolean startsInnerStatement() {
    String next = spelling(1);
    boolean isSomethingElse = next.equals("}") || LABELS.contains(next) || SEQUELS.contains(next);
    return isAtStatement && !braces.isEmpty() && braces.element() && !isSomethingElse;
  }

  /** Passes one token, and answers whether the statement could end with it. */
  private boolean pass() {
    String text = spelling(1);
    boolean ends = false;
    switch (text) {
      case "for" -> headerSemicolons = 2;
      case "(" -> parentheses++;
      case ")" -> parentheses--;
      case "{" -> braces.push(!spelling(-1).equals("switch"));
      case "}" -> ends = braces.poll() != null && !spelling(2).equals(";");
      case ";" -> ends = parentheses <= 0 || headerSemicolons-- <= 0;
      default -> {}
    }
    isAtStatement = BEFORE_STATEMENTS.contains(text) || (isInLabel && text.equals(":"));
    isAtStatement &= ends || !text.equals(";");
    isInLabel = LABELS.contains(text) || (isInLabel && !isAtStatement);
    tokens.consume();
    return ends && braces.isEmpty() && !SEQUELS.contains(spelling(1));
  }

  /** A word that starts a line most likely follows a forgotten semicolon. */
  private boolean startsLine() {
    Token token = tokens.LT(1);
    return token.getLine() > tokens.LT(-1).getLine()
        && Character.isLetter(token.getText().codePointAt(0))
        && !SEQUELS.contains(spelling(1));
  }

  /** The keyword or symbol so far ahead. A brace is none in a grammar that has no braces. */
  private String spelling(int ahead) {
    Token token = tokens.LT(ahead);
    String quoted = token == null ? null : parser.getVocabulary().getLiteralName(token.getType());
    return quoted == null ? "" : quoted.substring(1, quoted.length() - 1);
  }
}
