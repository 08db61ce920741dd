package dev.patois.advice;

import dev.patois.language.Draft;
import dev.patois.source.Diagnostic;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.List;

/** One syntax error and what stands around it. */
public final class Scene {
  private final Draft draft;
  private final Diagnostic error;
  private final int nextError;
  private final List<Lexeme> tokens;
  private final int index;

  Scene(Draft draft, List<Diagnostic> errors, int number) {
    this.draft = draft;
    this.error = errors.get(number);
    this.nextError =
        number + 1 < errors.size() ? errors.get(number + 1).span().start() : Integer.MAX_VALUE;
    this.tokens = draft.code();
    this.index = firstEndingAfter(at());
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).span().end() > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  public Draft draft() {
    return draft;
  }

  public Source source() {
    return draft.source();
  }

  /** The error as the parser worded it. */
  public Diagnostic error() {
    return error;
  }

  /** The offset of the error. */
  public int at() {
    return error.span().start();
  }

  /** A token by its distance from the one that the parser refused, or an empty one past an end. */
  public Lexeme token(int distance) {
    int wanted = index + distance;
    if (wanted >= 0 && wanted < tokens.size()) {
      return tokens.get(wanted);
    }
    int edge = wanted < 0 ? 0 : source().text().length();
    return new Lexeme("EOF", source().span(edge, edge));
  }

  public String text(int distance) {
    return token(distance).span().text();
  }

  public boolean is(int distance, String type) {
    return type.equals(token(distance).type());
  }

  /** Whether a token is the first on its line. The end of the text counts as one that is. */
  public boolean startsLine(int distance) {
    int lastEnd = token(distance - 1).span().end();
    return is(distance, "EOF")
        || is(distance - 1, "EOF")
        || source().lineAt(lastEnd - 1) < token(distance).span().line();
  }

  /** The empty place straight after a token. */
  public Span after(int distance) {
    int end = token(distance).span().end();
    return source().span(end, end);
  }

  /** A cure whose edits must get the parser past the error. */
  public Cure cure(Cure.Trust trust, Diagnostic report) {
    return new Cure(report, trust, at());
  }

  /** A cure whose edits must leave the rest of the line in order, up to any error known there. */
  public Cure guess(Diagnostic report) {
    return new Cure(
        report, Cure.Trust.GUESS, Math.min(Layout.endOfLine(error.span()), nextError - 1));
  }
}
