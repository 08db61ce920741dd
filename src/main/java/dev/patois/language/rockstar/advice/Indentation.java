package dev.patois.language.rockstar.advice;

import dev.patois.advice.Layout;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Draft;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Indentation means nothing to Rockstar, but it shows where the writer thinks a block ends. */
final class Indentation {
  private final Source source;
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<Integer> warnedLines = new HashSet<>();

  private Indentation(Source source) {
    this.source = source;
  }

  static List<Warning> warnings(Draft draft) {
    Indentation found = new Indentation(draft.source());
    Trees.walk(draft.tree(), found::visit);
    return found.warnings;
  }

  private boolean visit(Node node) {
    if (node instanceof Node.Block block) {
      List<Node> statements = block.statements();
      for (int i = 0; i < statements.size(); i++) {
        for (Node.Block body : bodies(statements.get(i))) {
          endsLate(statements.get(i), body);
        }
        if (i > 0) {
          endsEarly(statements.get(i - 1), statements.get(i));
        }
      }
    }
    return true;
  }

  /** The blocks that a statement heads, in order. */
  private static List<Node.Block> bodies(Node statement) {
    List<Node> parts = new ArrayList<>();
    if (statement instanceof Node.If choice) {
      choice.branches().forEach(branch -> parts.add(branch.body()));
      if (choice.otherwise() != null) {
        parts.add(choice.otherwise());
      }
    } else if (statement instanceof Node.Loop loop) {
      parts.add(loop.body());
    } else if (statement instanceof Node.ForEach loop) {
      parts.add(loop.body());
    } else if (statement instanceof Node.Assign store
        && store.value() instanceof Node.Lambda function) {
      parts.add(function.body());
    }
    List<Node.Block> bodies = new ArrayList<>();
    for (Node part : parts) {
      // A front end may wrap a body in a block that holds some work of its own.
      while (part instanceof Node.Block outer
          && !outer.statements().isEmpty()
          && outer.statements().get(outer.statements().size() - 1) instanceof Node.Block inner) {
        part = inner;
      }
      if (part instanceof Node.Block body && !body.statements().isEmpty()) {
        bodies.add(body);
      }
    }
    return bodies;
  }

  private int depth(Node node) {
    return Layout.indentation(source, node.span().line());
  }

  /** A blank line has closed a block, and the next statement is still indented as part of it. */
  private void endsEarly(Node header, Node next) {
    List<Node.Block> bodies = bodies(header);
    if (bodies.isEmpty()) {
      return;
    }
    List<Node> body = bodies.get(bodies.size() - 1).statements();
    int inside = depth(body.get(0));
    if (inside <= depth(header) || depth(next) < inside) {
      return;
    }
    int last = source.lineAt(Math.max(0, body.get(body.size() - 1).span().end() - 1));
    int blank = 0;
    for (int line = last + 1; line < next.span().line(); line++) {
      String text = source.line(line).strip();
      if (!text.isEmpty() && Character.isLetter(text.charAt(0))) {
        // A closer stands here, and says what was meant.
        return;
      }
      blank = text.startsWith("#") ? blank : line;
    }
    if (blank > 0 && warnedLines.add(blank)) {
      Span line = source.span(source.startOfLine(blank), source.startOfLine(blank + 1));
      boolean isEmpty = line.text().isBlank();
      warnings.add(
          new Warning(
              source.span(line.start(), Layout.endOfLine(line)),
              (isEmpty ? "this blank line" : "a line with only a comment is blank, so this")
                  + " ends the block of line "
                  + header.span().line()
                  + ", but line "
                  + next.span().line()
                  + " is still indented",
              isEmpty
                  ? "remove the blank line to stay in the block"
                  : "move the comment to the end of a line of code",
              isEmpty ? List.of(new Edit(line, "")) : List.of()));
    }
  }

  /** The indentation has gone back to the header's, and nothing has closed the block. */
  private void endsLate(Node header, Node.Block body) {
    List<Node> statements = body.statements();
    if (depth(statements.get(0)) <= depth(header)) {
      return;
    }
    for (Node statement : statements) {
      int line = statement.span().line();
      if (depth(statement) <= depth(header) && line > header.span().line()) {
        if (warnedLines.add(line)) {
          Span start = source.span(source.startOfLine(line), source.startOfLine(line));
          warnings.add(
              new Warning(
                  statement.span(),
                  "this is still inside the block of line "
                      + header.span().line()
                      + ", though it is not indented",
                  "add a blank line above it to end the block",
                  new Edit(start, Layout.lineBreak(start))));
        }
        return;
      }
    }
  }
}
