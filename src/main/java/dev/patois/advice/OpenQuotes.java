package dev.patois.advice;

import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A string that lacks its closing quote. Strings may span lines, so it runs on to the next quote,
 * and the parser fails at the text which that one was meant to open.
 */
public final class OpenQuotes implements Remedy {
  private static final String MESSAGE = "this string is never closed";
  private static final int MOST_TOKENS_BACK = 200;
  private static final int MOST_SUSPECTS = 3;

  private final String tail;

  /** The tail holds the marks that may end a line after a string, such as a semicolon. */
  public OpenQuotes(String tail) {
    this.tail = tail + " \t";
  }

  @Override
  public List<Cure> cures(Scene scene) {
    List<Cure> cures = new ArrayList<>();
    for (int back = 0; back < MOST_TOKENS_BACK && cures.size() < MOST_SUSPECTS; back++) {
      Span span = scene.token(-back).span();
      if (span.end() > span.start()
          && scene.source().text().charAt(span.start()) == '"'
          && span.end() > Layout.endOfLine(span)
          && !scene.is(-back, "UNCLOSED_STRING")
          && !closesOnItsLine(span)) {
        // The text that was meant to be quoted touches the quote that closed this string.
        boolean touches = back == 1 && span.end() == scene.at() && !scene.is(0, "EOF");
        cures.add(
            0,
            closed(
                span, MESSAGE, touches || back == 0 ? Cure.Trust.LIKELY : Cure.Trust.GUESS, scene));
      }
    }
    if (scene.is(0, "UNCLOSED_STRING")) {
      String message = scene.error().message();
      cures.add(
          closed(
              scene.token(0).span(),
              message.startsWith(MESSAGE) ? message : MESSAGE,
              Cure.Trust.SURE,
              scene));
    } else if (scene.is(0, "UNCLOSED_COMMENT")) {
      cures.add(closedComment(scene));
    }
    return cures;
  }

  private static boolean closesOnItsLine(Span string) {
    String rest = string.source().text().substring(string.start() + 1, Layout.endOfLine(string));
    return rest.replace("\\\"", "").replace("\"\"", "").contains("\"");
  }

  private Cure closed(Span string, String message, Cure.Trust trust, Scene scene) {
    Source source = string.source();
    int lineEnd = Layout.endOfLine(string);
    int end = lineEnd;
    int unmatched = 0;
    for (char each : source.text().substring(string.start(), lineEnd).toCharArray()) {
      unmatched += each == ')' ? 1 : each == '(' ? -1 : 0;
    }
    while (end > string.start() + 1 && tail.indexOf(source.text().charAt(end - 1)) >= 0) {
      if (source.text().charAt(end - 1) == ')' && unmatched-- <= 0) {
        break;
      }
      end--;
    }
    boolean isOtherQuote =
        end > string.start() + 1 && "'”“".indexOf(source.text().charAt(end - 1)) >= 0;
    char closer = source.text().charAt(string.start()) == '"' ? '"' : '”';
    Edit edit = new Edit(source.span(isOtherQuote ? end - 1 : end, end), String.valueOf(closer));
    Span opener = source.span(string.start(), lineEnd);
    int past = trust == Cure.Trust.GUESS ? scene.at() : end - 1;
    return new Cure(
        Cure.report(opener, message, "end it with '" + closer + "'", edit), trust, past);
  }

  private static Cure closedComment(Scene scene) {
    Span comment = scene.token(0).span();
    int kind = "([{".indexOf(scene.source().text().charAt(comment.start()));
    String closer = kind < 0 ? "*/" : ")]}".substring(kind, kind + 1);
    int end = Layout.endOfLine(comment);
    Edit edit = new Edit(scene.source().span(end, end), closer);
    return scene.cure(Cure.Trust.SURE, scene.error().cured("end it with '" + closer + "'", edit));
  }
}
