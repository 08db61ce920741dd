package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Role;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The runs of lines that an editor can hide: brackets, blocks, objects and comments. */
public final class Folds {
  /** Lines count from 1. The first stays in sight, and the rest are hidden. */
  public record Fold(int first, int last, boolean isComment) {}

  private final Document document;
  private final Source source;
  private final Map<Integer, Fold> byFirstLine = new TreeMap<>();

  private Folds(Document document) {
    this.document = document;
    this.source = document.source();
  }

  /** The folds in order, at most one for each first line. */
  public static List<Fold> of(Document document) {
    Folds folds = new Folds(document);
    folds.addBrackets();
    folds.addBlocks();
    folds.addComments();
    return List.copyOf(folds.byFirstLine.values());
  }

  private void addBrackets() {
    Deque<Span> open = new ArrayDeque<>();
    for (Lexeme lexeme : document.lexemes()) {
      String text = lexeme.span().text();
      if (Cursors.opens(text)) {
        open.push(lexeme.span());
      } else if (Cursors.closes(text) && !open.isEmpty()) {
        add(open.pop().to(lexeme.span()), false);
      }
    }
  }

  /** These come after the brackets, which fold each branch of a statement on its own. */
  private void addBlocks() {
    Trees.walk(
        document.tree(),
        node -> {
          if (node instanceof Node.Lambda
              || node instanceof Node.Loop
              || node instanceof Node.ForEach
              || node instanceof Node.If
              || node instanceof Node.Switch) {
            add(node.span(), false);
          }
          return true;
        });
    for (Definition definition : document.bindings().definitions()) {
      add(definition.extent(), false);
    }
  }

  /** Comments on lines that follow one another fold as one. */
  private void addComments() {
    Span run = null;
    for (Lexeme lexeme : document.lexemes()) {
      Span span = trimmed(lexeme.span());
      if (span.start() == span.end()) {
        continue;
      }
      boolean isComment = document.lexicon().role(lexeme) == Role.COMMENT;
      if (run != null && isComment && span.line() <= source.lineAt(run.end()) + 1) {
        run = run.to(span);
      } else {
        if (run != null) {
          add(run, true);
        }
        run =
            isComment && (startsLine(span.start()) || source.lineAt(span.end()) > span.line())
                ? span
                : null;
      }
    }
    if (run != null) {
      add(run, true);
    }
  }

  /** A line that starts with the closing bracket stays in sight, as more code may follow that. */
  private void add(Span whole, boolean isComment) {
    Span span = trimmed(whole);
    int first = span.line();
    int last = source.lineAt(span.end());
    if (last > first
        && !isComment
        && Cursors.closes(source.line(last).stripLeading().substring(0, 1))) {
      last--;
    }
    if (last > first) {
      byFirstLine.putIfAbsent(first, new Fold(first, last, isComment));
    }
  }

  private boolean startsLine(int offset) {
    return source.text().substring(source.startOfLine(source.lineAt(offset)), offset).isBlank();
  }

  private Span trimmed(Span span) {
    String text = source.text();
    int end = Math.min(span.end(), text.length());
    int start = Math.min(span.start(), end);
    while (start < end && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return source.span(start, end);
  }
}
