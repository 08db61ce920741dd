package dev.patois.language.betty.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.grammar.BettyLexer;
import dev.patois.grammar.BettyParser.BlockContext;
import dev.patois.grammar.BettyParser.BlockStatementContext;
import dev.patois.grammar.BettyParser.CasePartContext;
import dev.patois.grammar.BettyParser.DefaultPartContext;
import dev.patois.grammar.BettyParser.DefinitionContext;
import dev.patois.grammar.BettyParser.DoLoopContext;
import dev.patois.grammar.BettyParser.EmptyStatementContext;
import dev.patois.grammar.BettyParser.EvaluationContext;
import dev.patois.grammar.BettyParser.ForLoopContext;
import dev.patois.grammar.BettyParser.ForeachLoopContext;
import dev.patois.grammar.BettyParser.GuardedContext;
import dev.patois.grammar.BettyParser.IfStatementContext;
import dev.patois.grammar.BettyParser.JumpContext;
import dev.patois.grammar.BettyParser.ReturnStatementContext;
import dev.patois.grammar.BettyParser.StatementContext;
import dev.patois.grammar.BettyParser.SwitchStatementContext;
import dev.patois.grammar.BettyParser.WhileLoopContext;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Lowers the statements of one function. */
final class BettyStatements {
  private final Parse parse;
  private final BettyExpressions expressions;
  private int loops;
  private int switches;

  BettyStatements(Parse parse, BettyExpressions expressions) {
    this.parse = parse;
    this.expressions = expressions;
  }

  Node lower(StatementContext statement) {
    Span span = expressions.span(statement);
    return statement.exception == null
        ? parse.attempt(span, () -> statement(statement, span))
        : Node.Block.of(span);
  }

  Node block(BlockContext block) {
    return new Node.Block(lower(block.statement()), true, expressions.span(block));
  }

  private List<Node> lower(List<StatementContext> statements) {
    List<Node> nodes = new ArrayList<>();
    statements.forEach(statement -> nodes.add(lower(statement)));
    return nodes;
  }

  private Node statement(StatementContext statement, Span span) {
    if (statement instanceof EvaluationContext it) {
      if (it.start.getType() == BettyLexer.IF || it.start.getType() == BettyLexer.FUNC) {
        String keyword = Wording.quote(it.start.getText());
        throw Fault.syntax("an expression that starts with " + keyword + " needs parentheses here");
      }
      return expressions.lower(it.value);
    } else if (statement instanceof BlockStatementContext it) {
      return block(it.block());
    } else if (statement instanceof DefinitionContext it) {
      Node function = expressions.function(it.name.getText(), it.parameters(), it.block(), span);
      return new Node.Assign(expressions.name(it.name), function, Reach.LOCAL, span);
    } else if (statement instanceof IfStatementContext it) {
      return choice(it, span);
    } else if (statement instanceof SwitchStatementContext it) {
      return choice(it, span);
    } else if (statement instanceof ReturnStatementContext it) {
      return new Node.Return(
          it.value == null ? Node.Literal.nothing(span) : expressions.lower(it.value), span);
    } else if (statement instanceof JumpContext it) {
      return jump(it.keyword.getType() == BettyLexer.BREAK, span);
    } else if (statement instanceof EmptyStatementContext) {
      return Node.Block.of(span);
    }
    loops++;
    try {
      return loop(statement, span);
    } finally {
      loops--;
    }
  }

  private Node jump(boolean isBreak, Span span) {
    if (loops > 0 || (isBreak && switches > 0)) {
      return new Node.Jump(isBreak ? Node.Jump.Way.BREAK : Node.Jump.Way.CONTINUE, span);
    }
    return new Node.Fail(
        isBreak ? "'break' is outside any loop or switch" : "'continue' is outside any loop", span);
  }

  private Node choice(IfStatementContext statement, Span span) {
    List<Node.Branch> branches = new ArrayList<>();
    for (GuardedContext guarded : statement.guarded()) {
      Node test = expressions.lower(guarded.condition);
      branches.add(new Node.Branch(test, scoped(lower(guarded.body)), expressions.span(guarded)));
    }
    Node otherwise = statement.otherwise == null ? null : scoped(lower(statement.otherwise));
    return new Node.If(branches, otherwise, span);
  }

  private Node choice(SwitchStatementContext statement, Span span) {
    Node subject = expressions.lower(statement.subject);
    List<Node.Branch> branches = new ArrayList<>();
    for (CasePartContext part : statement.casePart()) {
      Node label = expressions.lower(part.label);
      branches.add(new Node.Branch(label, part(part, part.statement()), expressions.span(part)));
    }
    DefaultPartContext last = statement.defaultPart();
    Node otherwise = last == null ? null : part(last, last.statement());
    return new Node.Switch(subject, branches, otherwise, true, span);
  }

  private Node part(ParserRuleContext part, List<StatementContext> statements) {
    switches++;
    Node body = new Node.Block(lower(statements), false, expressions.span(part));
    switches--;
    return body;
  }

  private Node loop(StatementContext statement, Span span) {
    if (statement instanceof WhileLoopContext it) {
      Node condition = expressions.lower(it.guarded().condition);
      return scoped(new Node.Loop(condition, lower(it.guarded().body), null, true, span));
    } else if (statement instanceof DoLoopContext it) {
      return scoped(
          new Node.Loop(expressions.lower(it.condition), lower(it.body), null, false, span));
    } else if (statement instanceof ForLoopContext it) {
      Node condition =
          it.condition == null ? Node.Literal.bool(true, span) : expressions.lower(it.condition);
      Node step = it.step == null ? null : expressions.lower(it.step);
      Node loop = scoped(new Node.Loop(condition, lower(it.body), step, true, span));
      return it.init == null ? loop : Node.Block.of(span, expressions.lower(it.init), loop);
    }
    ForeachLoopContext it = (ForeachLoopContext) statement;
    Node source = expressions.lower(it.source);
    return new Node.ForEach(
        expressions.name(it.name), null, source, false, Reach.OUTWARD, true, lower(it.body), span);
  }

  private static Node scoped(Node node) {
    return node instanceof Node.Block block && block.scoped()
        ? node
        : new Node.Block(List.of(node), true, node.span());
  }
}
