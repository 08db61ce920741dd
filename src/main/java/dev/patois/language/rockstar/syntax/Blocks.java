package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Nests statements under their headers, with a stack of the bodies that are open.
 *
 * <p>A body that has ended stays on the stack, marked, until the next thing is known, because an
 * {@code else} may still claim it.
 */
final class Blocks {
  private enum Form {
    UNDECIDED,
    ONE_LINE,
    BLOCK
  }

  /**
   * The statements under one header or one {@code else}. Each is made once its bodies are whole.
   */
  private static final class Body {
    final List<Supplier<Node>> statements = new ArrayList<>();
    final @Nullable Header header;
    final Span span;
    final Setting setting;

    /** The branches of the {@code if} that this is part of, an {@code else} last. */
    List<Body> branches = List.of();

    Form form = Form.UNDECIDED;
    boolean hasEnded;

    Body(@Nullable Header header, Span span, Setting setting) {
      this.header = header;
      this.span = span;
      this.setting = setting;
    }

    boolean takesElse() {
      return header instanceof Header.If;
    }

    Node block() {
      List<Node> nodes = new ArrayList<>();
      statements.forEach(statement -> nodes.add(statement.get()));
      Span whole =
          nodes.isEmpty() ? span : nodes.get(0).span().to(nodes.get(nodes.size() - 1).span());
      return new Node.Block(nodes, false, whole);
    }
  }

  private final Parse parse;
  private final Body program;
  private final List<Body> open = new ArrayList<>();

  Blocks(Parse parse) {
    this.parse = parse;
    this.program = new Body(null, parse.source().span(0, 0), Setting.TOP_LEVEL);
    program.form = Form.BLOCK;
  }

  Setting setting() {
    dropEnded();
    return top().setting;
  }

  void add(Node statement) {
    append(() -> statement);
    endOneLiners();
  }

  void open(Header header, Span span) {
    dropEnded();
    Body around = top();
    Body body = new Body(header, span, header.setting(around.setting));
    if (header instanceof Header.If && around.header == null && around.form == Form.UNDECIDED) {
      // `else if` adds a branch, so that a long ladder is no deeper than a short one.
      body.branches = around.branches;
      body.branches.set(body.branches.size() - 1, body);
      pop();
    } else if (header instanceof Header.Whole whole) {
      append(() -> whole.around(body.block()));
    } else {
      body.branches = new ArrayList<>(List.of(body));
      append(() -> choice(body.branches));
    }
    open.add(body);
    parse.checkNesting(open.size(), span);
  }

  private static Node choice(List<Body> bodies) {
    List<Node.Branch> branches = new ArrayList<>();
    Node last = null;
    for (Body body : bodies) {
      last = body.block();
      if (body.header instanceof Header.If test) {
        branches.add(new Node.Branch(test.condition(), last, body.span.to(last.span())));
      }
    }
    Span span = bodies.get(0).span.to(Objects.requireNonNull(last).span());
    return new Node.If(branches, branches.size() < bodies.size() ? last : null, span);
  }

  /** A terminator or a comma straight after a header makes its body a block. */
  void beginBlock() {
    if (top().form == Form.UNDECIDED) {
      top().form = Form.BLOCK;
    }
  }

  void closeByBlankLines(int count) {
    for (int i = 0; i < count; i++) {
      dropEnded();
      if (top() == program || top().statements.isEmpty()) {
        return;
      }
      endBlock();
    }
  }

  void close(Span closer, int count) {
    for (int closed = 0; closed < count; closed++) {
      dropEnded();
      if (top() == program) {
        error(closer, Wording.quote(closer.text()) + " closes " + tooFewOpen(count, closed));
        return;
      }
      requireStatement(closer);
      endBlock();
    }
  }

  private static String tooFewOpen(int wanted, int open) {
    String closes = wanted == 1 ? "a block" : wanted + " blocks, one for each 'o'";
    String found = open == 0 ? "no block is" : "only " + open + (open == 1 ? " is" : " are");
    return closes + ", but " + found + " open here";
  }

  /** Gives an {@code else} to an {@code if} that has just ended, or else to one that is open. */
  void otherwise(boolean mayJoinFinished, Span word) {
    if (!mayJoinFinished || !hasFinishedIf()) {
      dropEnded();
    }
    if (top() != program && !top().takesElse()) {
      requireStatement(word);
    }
    int owner = open.size() - 1;
    while (owner >= 0 && !open.get(owner).takesElse()) {
      owner--;
    }
    Body body = new Body(null, word, owner < 0 ? top().setting : open.get(owner).setting);
    if (owner < 0) {
      error(word, Wording.quote(word.text()) + " has no open 'if' to belong to");
      body.branches = new ArrayList<>(List.of(body));
    } else {
      body.branches = open.get(owner).branches;
      body.branches.add(body);
      open.subList(owner, open.size()).clear();
    }
    for (int i = open.size() - 1; i >= 0 && open.get(i).hasEnded; i--) {
      open.get(i).hasEnded = false;
    }
    open.add(body);
    parse.checkNesting(open.size(), word);
  }

  private boolean hasFinishedIf() {
    for (int i = open.size() - 1; i >= 0 && open.get(i).hasEnded; i--) {
      if (open.get(i).takesElse()) {
        return true;
      }
    }
    return false;
  }

  Node finish() {
    Body last = top();
    int end = parse.source().text().length();
    if (last != program && last.statements.isEmpty() && parse.errors().isEmpty()) {
      Span place = last.span.source().span(last.span.end(), last.span.end());
      parse.error(place, "expected a statement after " + Wording.quote(last.span.text()));
    }
    return new Node.Block(
        ((Node.Block) program.block()).statements(), false, parse.source().span(0, end));
  }

  private void append(Supplier<Node> statement) {
    dropEnded();
    if (top().form == Form.UNDECIDED) {
      top().form = Form.ONE_LINE;
    }
    top().statements.add(statement);
  }

  private void requireStatement(Span found) {
    if (top().statements.isEmpty()) {
      error(found, "expected a statement before " + Wording.quote(found.text()));
    }
  }

  private void endBlock() {
    top().hasEnded = true;
    endOneLiners();
  }

  private void endOneLiners() {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).form == Form.BLOCK && !open.get(i).hasEnded) {
        return;
      }
      open.get(i).hasEnded = true;
    }
  }

  private void dropEnded() {
    while (top().hasEnded) {
      pop();
    }
  }

  private void pop() {
    open.remove(open.size() - 1);
  }

  private Body top() {
    return open.isEmpty() ? program : open.get(open.size() - 1);
  }

  /** After a broken line, which may have been a header, the nesting cannot be trusted. */
  private void error(Span span, String message) {
    if (!parse.hasErrorBefore(span)) {
      parse.error(span, message);
    }
  }
}
