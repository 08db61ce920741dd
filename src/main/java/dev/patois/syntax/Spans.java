package dev.patois.syntax;

import dev.patois.source.Accents;
import dev.patois.source.Source;
import dev.patois.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The places of tokens and rules. */
public final class Spans {
  private Spans() {}

  public static Span of(Source source, Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  public static Span of(Source source, ParserRuleContext rule) {
    int start = rule.start.getStartIndex();
    return source.span(start, rule.stop == null ? start : rule.stop.getStopIndex() + 1);
  }

  /** A name with its accents composed, however they were typed. */
  public static String name(String written) {
    for (int i = 0; i < written.length(); i++) {
      if (written.charAt(i) >= TextStream.FIRST_MARK) {
        return Accents.composed(written);
      }
    }
    return written;
  }

  /** Whether nothing stands between two tokens. */
  public static boolean touch(Token first, Token second) {
    return first.getStopIndex() + 1 == second.getStartIndex();
  }

  /**
   * A string literal's text without its quotes. Line breaks in it are line feeds, however saved.
   */
  public static String unquoted(String literal) {
    return literal.substring(1, literal.length() - 1).replace("\r\n", "\n").replace('\r', '\n');
  }
}
