package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.RockstarParser.ClauseContext;
import dev.patois.grammar.RockstarParser.CloserContext;
import dev.patois.grammar.RockstarParser.CommaContext;
import dev.patois.grammar.RockstarParser.ElseMarkContext;
import dev.patois.grammar.RockstarParser.FunctionHeaderContext;
import dev.patois.grammar.RockstarParser.HeaderContext;
import dev.patois.grammar.RockstarParser.LineContext;
import dev.patois.grammar.RockstarParser.StatementContext;
import dev.patois.grammar.RockstarParser.TerminatorContext;
import dev.patois.language.rockstar.syntax.common.RockstarTokens;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Reads the flat list of clauses and marks, and tells {@link Blocks} what each one does. */
final class Lines {
  private final Parse parse;
  private final Source source;
  private final Blocks blocks;
  private final RockstarStatements statements;

  /** Blank lines close blocks only if a statement comes next. */
  private int blankLines;

  /** Whether a statement or a closer is the last thing on this line so far. */
  private boolean followsCode;

  private boolean needsTerminator;
  private boolean followsParameters;

  Lines(Parse parse, Set<Habit> habits) {
    this.parse = parse;
    this.source = parse.source();
    this.statements = new RockstarStatements(source, habits);
    this.blocks = new Blocks(parse);
  }

  void add(LineContext line) {
    boolean isBlank = line.exception == null;
    for (int i = 0; line.exception == null && i < line.getChildCount(); i++) {
      ParserRuleContext part = (ParserRuleContext) line.getChild(i);
      isBlank &= part instanceof TerminatorContext || part instanceof CommaContext;
      if (part instanceof ClauseContext clause) {
        clause(clause, line.getChild(i + 1) instanceof TerminatorContext it && it.BANG() != null);
      } else {
        mark(part);
      }
    }
    endStatement();
    if (isBlank && !isHashComment(line)) {
      blankLines++;
    }
  }

  Names names() {
    return statements.expressions().names();
  }

  Node finish() {
    return blocks.finish();
  }

  /** An empty line starts at its own line break. Comments are all that can stand before that. */
  private boolean isHashComment(LineContext line) {
    int start = line.stop == null ? 0 : line.stop.getStopIndex() + 1;
    if (line.getChildCount() > 0) {
      return false;
    }
    String comments = source.text().substring(start, line.start.getStartIndex());
    return comments.replace('\u00A0', ' ').strip().startsWith("#");
  }

  private void clause(ClauseContext clause, boolean endsInBang) {
    Span span = Spans.of(source, clause);
    if (needsTerminator) {
      parse.error(span, "a comma does not end a statement; use a full stop or a new line");
    } else if (followsParameters) {
      parse.error(span, "expected a parameter after ','");
    }
    blocks.closeByBlankLines(blankLines);
    blankLines = 0;
    for (HeaderContext header : clause.header()) {
      if (header instanceof FunctionHeaderContext && OpeningWords.isOutput(header.start)) {
        parse.error(Spans.of(source, header.start), OpeningWords.notAName(header.start));
      }
      blocks.open(Headers.of(header, statements.expressions()), Spans.of(source, header));
      followsParameters = header instanceof FunctionHeaderContext it && it.NULL() == null;
    }
    StatementContext statement = clause.statement();
    if (statement != null) {
      blocks.add(
          parse.attempt(
              Spans.of(source, statement),
              () -> statements.lower(statement, blocks.setting(), endsInBang)));
      followsParameters = false;
    }
    followsCode = statement != null;
    needsTerminator = followsCode;
  }

  private void mark(ParserRuleContext mark) {
    Span span = Spans.of(source, mark);
    if (mark instanceof CommaContext) {
      blocks.beginBlock();
      return;
    }
    if (RockstarTokens.isImplied(mark.start) && !blocks.isAtTopLevel()) {
      parse.error(
          span, "expected the end of the statement; only at top level may another follow at once");
    }
    boolean mayJoinFinished = followsCode || isFlush(mark.start);
    endStatement();
    if (mark instanceof CloserContext closer) {
      int count = closer.END() == null ? closer.getText().length() - 1 : 1;
      blocks.close(span, count);
      followsCode = true;
      blankLines = 0;
    } else if (mark instanceof ElseMarkContext) {
      blocks.otherwise(mayJoinFinished, span);
      blankLines = 0;
    }
  }

  /** Whether no space or comment stands in front of a token. */
  private boolean isFlush(Token token) {
    int start = token.getStartIndex();
    return start == 0 || "\r\n.?!;:".indexOf(source.text().charAt(start - 1)) >= 0;
  }

  private void endStatement() {
    blocks.beginBlock();
    followsCode = false;
    needsTerminator = false;
    followsParameters = false;
  }
}
