package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.language.rockstar.syntax.common.Body;
import dev.patois.language.rockstar.syntax.common.Header;
import dev.patois.language.rockstar.syntax.common.Setting;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.List;

/**
 * Nests statements under their headers, with a stack of the bodies that are open.
 *
 * <p>A body that has ended stays on the stack, marked, until the next thing is known, because an
 * {@code else} may still claim it.
 */
final class Blocks {
  private final Parse parse;
  private final Body program;
  private final List<Body> open = new ArrayList<>();

  Blocks(Parse parse) {
    this.parse = parse;
    this.program = Body.program(parse.source());
  }

  Setting setting() {
    dropEnded();
    return top().setting;
  }

  boolean isAtTopLevel() {
    dropEnded();
    return top() == program;
  }

  void add(Node statement) {
    dropEnded();
    top().add(statement);
    endOneLiners();
  }

  void open(Header header, Span span) {
    dropEnded();
    Body body = new Body(header, span, header.setting(top().setting));
    if (top().adopt(body)) {
      pop();
    }
    open.add(body);
    parse.checkNesting(open.size(), span);
  }

  /** A terminator or a comma straight after a header makes its body a block. */
  void beginBlock() {
    if (top().form == Body.Form.UNDECIDED) {
      top().form = Body.Form.BLOCK;
    }
  }

  void closeByBlankLines(int count) {
    for (int i = 0; i < count; i++) {
      dropEnded();
      if (top() == program || top().isEmpty()) {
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
    Body body;
    if (owner < 0) {
      error(word, Wording.quote(word.text()) + " has no open 'if' to belong to");
      body = new Body(null, word, top().setting);
    } else {
      body = open.get(owner).otherwise(word);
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
    if (last != program && last.isEmpty() && parse.errors().isEmpty()) {
      Span place = last.span.source().span(last.span.end(), last.span.end());
      parse.error(place, "expected a statement after " + Wording.quote(last.span.text()));
    }
    return program.whole();
  }

  private void requireStatement(Span found) {
    if (top().isEmpty()) {
      error(found, "expected a statement before " + Wording.quote(found.text()));
    }
  }

  private void endBlock() {
    top().hasEnded = true;
    endOneLiners();
  }

  private void endOneLiners() {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).form == Body.Form.BLOCK && !open.get(i).hasEnded) {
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
