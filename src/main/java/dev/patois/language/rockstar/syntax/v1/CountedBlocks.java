package dev.patois.language.rockstar.syntax.v1;

import dev.patois.ast.Node;
import dev.patois.grammar.Rockstar1Parser.ClauseContext;
import dev.patois.grammar.Rockstar1Parser.HeaderContext;
import dev.patois.grammar.Rockstar1Parser.LineContext;
import dev.patois.grammar.Rockstar1Parser.StatementContext;
import dev.patois.language.rockstar.syntax.common.Body;
import dev.patois.language.rockstar.syntax.common.Header;
import dev.patois.language.rockstar.syntax.common.Setting;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Nests the lines of a song by counting line breaks. When a statement ends, each construct around
 * it that is over uses some up, from the inside out, until a block is left with exactly one.
 */
final class CountedBlocks {
  private final Parse parse;
  private final Rockstar1Statements statements;
  private final Body program;
  private final List<Body> open = new ArrayList<>();

  /** The line breaks since the last code, less those that have been used up. */
  private int breaks = 1;

  private int openFunctions;

  /** An {@code else} that had no line break before it, and so may have none after it. */
  private @Nullable Body crowdedElse;

  CountedBlocks(Parse parse, Rockstar1Statements statements) {
    this.parse = parse;
    this.statements = statements;
    this.program = Body.program(parse.source());
  }

  void add(LineContext line) {
    for (int i = 0; line.exception == null && i < line.getChildCount(); i++) {
      if (line.getChild(i) instanceof ClauseContext clause) {
        clause(clause);
      } else if (line.getChild(i).getPayload() instanceof Token word) {
        otherwise(Spans.of(parse.source(), word));
      }
    }
    breaks++;
  }

  /** The end of the text closes everything. */
  Node finish() {
    if (lacksStatement() && parse.errors().isEmpty()) {
      int end = top().span.end();
      parse.error(parse.source().span(end, end), expectedStatement());
    }
    return program.whole();
  }

  private void clause(ClauseContext clause) {
    for (HeaderContext written : clause.header()) {
      Span span = Spans.of(parse.source(), written);
      Body around = placeStatement(span);
      Header header = statements.header(written, parse);
      Body body = new Body(header, span, header.setting(around.setting));
      if (around.adopt(body)) {
        pop();
      }
      push(body);
    }
    StatementContext statement = clause.statement();
    if (statement != null) {
      Span span = Spans.of(parse.source(), statement);
      Body around = placeStatement(span);
      around.add(
          parse.attempt(
              span, () -> statements.lower(statement, around.setting, openFunctions > 0)));
    }
  }

  /** Ends whatever the line breaks end, and answers the body that the next statement is in. */
  private Body placeStatement(Span next) {
    if (top().form == Body.Form.UNDECIDED && (breaks < 2 || !top().takesElse())) {
      begin(top(), next);
    } else {
      while (top() != program && !(top().form == Body.Form.BLOCK && breaks == 1)) {
        end(next);
      }
      if (breaks == 0) {
        missingBlankLine(next);
      }
    }
    breaks = 0;
    return top();
  }

  private void begin(Body body, Span first) {
    if (breaks > 1) {
      error(first, expectedStatement() + ", but found a blank line");
    } else if (breaks == 0 && isFunction(body)) {
      error(first, "a function's body starts on the next line");
    } else if (breaks == 1 && body == crowdedElse) {
      error(body.span, "this 'else' needs a blank line before it, or its statement on its line");
    }
    if (breaks > 0) {
      body.form = Body.Form.BLOCK;
    }
  }

  /** An {@code else} goes to the innermost {@code if} that has none, however far back. */
  private void otherwise(Span word) {
    if (lacksStatement()) {
      error(word, expectedStatement());
    }
    while (top() != program && !top().takesElse()) {
      end(word);
    }
    Body body;
    if (top() == program) {
      error(word, Wording.quote(word.text()) + " has no open 'if' to belong to");
      body = new Body(null, word, program.setting);
    } else {
      body = pop().otherwise(word);
    }
    crowdedElse = breaks == 0 ? body : null;
    breaks = 0;
    push(body);
  }

  /**
   * An {@code if} with no {@code else} uses up a line break. A loop's block must, as a function's.
   */
  private void end(Span next) {
    Body ended = pop();
    boolean needsBreak = ended.header instanceof Header.Whole && ended.form == Body.Form.BLOCK;
    if (breaks == 0 && needsBreak) {
      missingBlankLine(next);
    } else if (breaks > 0 && (needsBreak || ended.takesElse())) {
      breaks--;
    }
  }

  private void missingBlankLine(Span next) {
    error(next, "expected a blank line before this, to end the 'if' or the block above");
  }

  private boolean lacksStatement() {
    return top().form == Body.Form.UNDECIDED && !top().takesElse();
  }

  private String expectedStatement() {
    return "expected a statement after " + Wording.quote(top().span.text());
  }

  private static boolean isFunction(Body body) {
    return body.header instanceof Header.Whole whole && whole.inside() == Setting.FUNCTION;
  }

  private void push(Body body) {
    open.add(body);
    openFunctions += isFunction(body) ? 1 : 0;
    parse.checkNesting(open.size(), body.span);
  }

  private Body pop() {
    openFunctions -= isFunction(top()) ? 1 : 0;
    return open.remove(open.size() - 1);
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
