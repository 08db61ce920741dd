package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Lexeme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A brace that is missing. The parser learns of it much later, but the indentation shows where the
 * writer's blocks and the parser's first part ways.
 */
public final class OpenBraces implements Remedy {
  private static final Set<String> OUT_OF_PLACE =
      Set.of("EOF", "ELSE", "ELIF", "CASE", "DEFAULT", "GLOBAL", "WHILE");

  /** An open brace, with the line that it stands on and how deep the line after that is. */
  private record Open(Span brace, int depth, boolean isIndented) {}

  @Override
  public List<Cure> cures(Scene scene) {
    boolean isSpare = scene.is(0, "RBRACE");
    if (!isSpare && !OUT_OF_PLACE.contains(String.valueOf(scene.token(0).type()))) {
      return List.of();
    }
    if (isSpare) {
      return scene.error().message().contains("closes nothing") ? unopened(scene) : List.of();
    }
    int balance = 0;
    for (Lexeme token : scene.draft().code()) {
      balance +=
          "LBRACE".equals(token.type()) ? 1 : "RBRACE".equals(token.type()) && balance > 0 ? -1 : 0;
    }
    return balance > 0 ? unclosed(scene) : List.of();
  }

  private static List<Cure> unclosed(Scene scene) {
    Source source = scene.source();
    List<Lexeme> tokens = scene.draft().code();
    Deque<Open> open = new ArrayDeque<>();
    int line = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size() && tokens.get(i).span().start() <= scene.at(); i++) {
      Lexeme token = tokens.get(i);
      boolean closes = "RBRACE".equals(token.type());
      if (token.span().line() > line) {
        int last = line;
        line = token.span().line();
        depth = Layout.indentation(source, line);
        Open inner = open.peek();
        boolean mayAlign = closes || "CASE".equals(token.type()) || "DEFAULT".equals(token.type());
        if (inner != null
            && (depth < inner.depth && closes
                || depth <= inner.depth && !mayAlign && inner.isIndented)) {
          return List.of(closed(scene, inner, last));
        }
      }
      if (closes) {
        open.poll();
      } else if ("LBRACE".equals(token.type())) {
        int next = i + 1 < tokens.size() ? tokens.get(i + 1).span().line() : line;
        open.push(
            new Open(
                token.span(), depth, next == line || Layout.indentation(source, next) > depth));
      }
    }
    return open.isEmpty() || !scene.is(0, "EOF")
        ? List.of()
        : List.of(closed(scene, open.element(), line));
  }

  private static Cure closed(Scene scene, Open open, int last) {
    Edit edit = Layout.closing(scene.source(), open.brace.line(), last, "}");
    Diagnostic report =
        Cure.report(
            open.brace,
            "this '{' is never closed",
            "close it with '}' at the end of its block",
            edit);
    // Another brace may be open too, and then the error at the end of the text stays.
    return new Cure(report, Cure.Trust.LIKELY, scene.is(0, "EOF") ? scene.at() - 1 : scene.at());
  }

  private static List<Cure> unopened(Scene scene) {
    Source source = scene.source();
    Deque<Integer> depths = new ArrayDeque<>();
    // For each depth, the last token of the latest line that is indented so far.
    Map<Integer, Span> lineEnds = new HashMap<>();
    List<Cure> cures = new ArrayList<>();
    int line = 0;
    int depth = 0;
    for (Lexeme token : scene.draft().code()) {
      if (token.span().start() > scene.at()) {
        break;
      }
      boolean startsLine = token.span().line() > line;
      line = token.span().line();
      depth = startsLine ? Layout.indentation(source, line) : depth;
      Span header = lineEnds.get(depth);
      if ("LBRACE".equals(token.type())) {
        depths.push(depth);
      } else if ("RBRACE".equals(token.type())) {
        boolean isUnopened = startsLine && (depths.isEmpty() || depths.element() < depth);
        if (isUnopened && cures.isEmpty() && header != null && !";{}".contains(header.text())) {
          Span end = source.span(header.end(), header.end());
          cures.add(
              scene.cure(
                  Cure.Trust.LIKELY,
                  Cure.report(
                      end,
                      "expected '{' after " + Wording.quote(header.text()),
                      "add '{' at the end of this line, to go with the '}' below",
                      new Edit(end, " {"))));
        }
        depths.poll();
      }
      lineEnds.put(depth, token.span());
    }
    Edit removal = new Edit(scene.token(0).span(), "");
    cures.add(
        scene.cure(
            Cure.Trust.SURE,
            scene.error().cured("remove it, or add the '{' that it is meant to close", removal)));
    return cures;
  }
}
