package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A string that lacks its closing quote. It runs on to the next quote, even on a later line, and
 * from there on code is read as text and text as code.
 */
public final class OpenQuotes implements Remedy {
  private static final String MESSAGE = "this string is never closed";
  private static final int MOST_TOKENS = 200;
  private static final int MOST_SUSPECTS = 3;
  private static final int MOST_ENDS = 8;

  private final String tail;

  /** The tail holds the marks that may follow a string, such as a semicolon. */
  public OpenQuotes(String tail) {
    this.tail = tail + " \t";
  }

  @Override
  public List<Cure> cures(Scene scene) {
    if (scene.is(0, "UNCLOSED_COMMENT")) {
      return List.of(closedComment(scene));
    }
    List<Span> suspects = suspects(scene);
    List<Cure> cures = new ArrayList<>();
    for (Span string : suspects.subList(0, Math.min(suspects.size(), MOST_SUSPECTS))) {
      for (int end : ends(string)) {
        cures.add(
            new Cure(
                closed(string, end, scene),
                Cure.Trust.GUESS,
                Math.max(scene.at(), Layout.endOfLine(string) - 1)));
      }
    }
    Span last = suspects.isEmpty() ? null : suspects.get(suspects.size() - 1);
    if (last != null && last.end() >= scene.source().startOfLine(scene.error().span().line())) {
      boolean touches = last.end() == scene.at() && !scene.is(0, "EOF");
      // Each wrong half runs on into the next, back to the string that started it.
      for (int i = suspects.size() - 2;
          i >= 0 && suspects.get(i).end() > scene.source().startOfLine(last.line());
          i--) {
        last = suspects.get(i);
      }
      int end = ends(last).get(0);
      boolean isOdd =
          scene.draft().code().stream().anyMatch(token -> "UNCLOSED_STRING".equals(token.type()));
      if (isOdd) {
        cures.add(
            new Cure(closed(last, end, scene), Cure.Trust.FINAL, Math.min(scene.at(), end - 1)));
      } else if (touches) {
        // Two strings are open, and the text of the second touches the quote that closed the first.
        cures.add(new Cure(closed(last, end, scene), Cure.Trust.LIKELY, end - 1));
      }
    }
    return cures;
  }

  /** The strings before the error that stand on a line with a quote to spare, in order. */
  private static List<Span> suspects(Scene scene) {
    List<Span> suspects = new ArrayList<>();
    int errorLine = scene.error().span().line();
    Span latest = null;
    for (int at = -MOST_TOKENS;
        at < MOST_TOKENS && scene.token(at).span().line() <= errorLine;
        at++) {
      Span span = scene.token(at).span();
      boolean isUnclosed = scene.is(at, "UNCLOSED_STRING");
      if (span.start() == span.end()
          || !isUnclosed && !scene.source().text().startsWith("\"", span.start())) {
        continue;
      }
      boolean runsOn = isUnclosed || quoteAfter(span) == Layout.endOfLine(span);
      latest = at <= 0 ? span : latest;
      // On the error's own line, the strings after the error are only the wrong halves.
      if (runsOn && latest != null && latest.line() == span.line()) {
        suspects.add(latest);
      }
    }
    return suspects;
  }

  /** The quote that ends a string on its line, or else the end of that line. */
  private static int quoteAfter(Span string) {
    String text = string.source().text();
    int lineEnd = Layout.endOfLine(string);
    boolean endsHere =
        string.end() <= lineEnd
            && string.end() - string.start() > 1
            && text.charAt(string.end() - 1) == '"';
    return endsHere ? string.end() - 1 : lineEnd;
  }

  /** Where the quote may belong: in front of the marks at the end, or else after some word. */
  private List<Integer> ends(Span string) {
    String text = string.source().text();
    int first = string.start() + 1;
    int limit = Math.max(first, quoteAfter(string));
    int unmatched = 0;
    for (int i = first; i < limit; i++) {
      unmatched += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
    }
    int end = limit;
    while (end > first
        && tail.indexOf(text.charAt(end - 1)) >= 0
        && (text.charAt(end - 1) != ')' || unmatched-- > 0)) {
      end--;
    }
    List<Integer> ends = new ArrayList<>(List.of(end));
    for (String marks : List.of(":", tail)) {
      for (int i = end - 1; i > first && ends.size() < MOST_ENDS; i--) {
        if (marks.indexOf(text.charAt(i)) >= 0 && text.charAt(i - 1) != ' ') {
          ends.add(i);
        }
      }
    }
    return ends;
  }

  private static Diagnostic closed(Span string, int end, Scene scene) {
    Source source = string.source();
    boolean isOtherQuote =
        end > string.start() + 1 && "'”“".indexOf(source.text().charAt(end - 1)) >= 0;
    String closer = source.text().startsWith("“", string.start()) ? "”" : "\"";
    Edit edit = new Edit(source.span(isOtherQuote ? end - 1 : end, end), closer);
    // The parser's own message may go on to name a typographic quote.
    String raw = scene.error().message();
    String message = string.start() == scene.at() && raw.startsWith(MESSAGE) ? raw : MESSAGE;
    return Cure.report(
        source.span(string.start(), end), message, "end it with '" + closer + "'", edit);
  }

  private static Cure closedComment(Scene scene) {
    Span comment = scene.token(0).span();
    int kind = "([{".indexOf(scene.source().text().charAt(comment.start()));
    String closer = kind < 0 ? "*/" : ")]}".substring(kind, kind + 1);
    int end = Layout.endOfLine(comment);
    Edit edit = new Edit(scene.source().span(end, end), closer);
    return scene.cure(Cure.Trust.FINAL, scene.error().cured("end it with '" + closer + "'", edit));
  }
}
