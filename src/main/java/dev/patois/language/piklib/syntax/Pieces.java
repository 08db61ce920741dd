package dev.patois.language.piklib.syntax;

import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Splice;
import org.antlr.v4.runtime.Token;

/** Cuts pieces out of a source. Errors in a piece still point into the file. */
final class Pieces {
  private Pieces() {}

  static Span whole(Source piece) {
    return piece.span(0, piece.text().length());
  }

  static Source of(Source source, Token first, Token last) {
    int start = first.getStartIndex();
    return source.slice(start, Math.max(start, last.getStopIndex() + 1));
  }

  static Source trimmed(Source piece) {
    String text = piece.text();
    int start = text.length() - text.stripLeading().length();
    return piece.slice(start, start + text.strip().length());
  }

  /** A piece that starts with a quote, without that one and without a closing one. */
  static Source inQuotes(Source piece) {
    int length = piece.text().length();
    return piece.slice(1, length > 1 && piece.text().endsWith("\"") ? length - 1 : length);
  }

  /** A text without one pair of enclosing double quotes, if it has them. */
  static String unquoted(String text) {
    return Words.unquoted(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The code without the lines that start with {@code #}, even those inside quotes. */
  static Source withoutCommentLines(Source code) {
    if (code.text().indexOf('#') < 0) {
      return code;
    }
    Splice kept = new Splice(code);
    for (int line = 1; line <= code.lineCount(); line++) {
      if (!code.line(line).stripLeading().startsWith("#")) {
        int end = line < code.lineCount() ? code.startOfLine(line + 1) : code.text().length();
        kept.keep(code.startOfLine(line), end);
      }
    }
    return kept.build();
  }
}
