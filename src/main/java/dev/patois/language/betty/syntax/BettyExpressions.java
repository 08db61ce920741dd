package dev.patois.language.betty.syntax;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.UnaryOp;
import dev.patois.grammar.BettyLexer;
import dev.patois.grammar.BettyParser.AssignmentContext;
import dev.patois.grammar.BettyParser.BlockContext;
import dev.patois.grammar.BettyParser.CallContext;
import dev.patois.grammar.BettyParser.ExpressionContext;
import dev.patois.grammar.BettyParser.ExpressionsContext;
import dev.patois.grammar.BettyParser.FallbackContext;
import dev.patois.grammar.BettyParser.GroupContext;
import dev.patois.grammar.BettyParser.IfExpressionContext;
import dev.patois.grammar.BettyParser.IndexContext;
import dev.patois.grammar.BettyParser.LambdaContext;
import dev.patois.grammar.BettyParser.ListOrRangeContext;
import dev.patois.grammar.BettyParser.LiteralContext;
import dev.patois.grammar.BettyParser.OperationContext;
import dev.patois.grammar.BettyParser.ParametersContext;
import dev.patois.grammar.BettyParser.PostfixContext;
import dev.patois.grammar.BettyParser.PrefixContext;
import dev.patois.grammar.BettyParser.SwitchExpressionContext;
import dev.patois.grammar.BettyParser.TernaryContext;
import dev.patois.grammar.BettyParser.VariableContext;
import dev.patois.grammar.BettyParser.WholeNumberContext;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.syntax.Operations;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers Betty's expressions. */
final class BettyExpressions {
  private final Parse parse;
  private boolean madeFunction;

  BettyExpressions(Parse parse) {
    this.parse = parse;
  }

  boolean madeFunction() {
    return madeFunction;
  }

  Span span(ParserRuleContext rule) {
    return Spans.of(parse.source(), rule);
  }

  Node.Name name(Token name) {
    return new Node.Name(Spans.name(name.getText()), Spans.of(parse.source(), name));
  }

  Node function(String name, ParametersContext parameters, BlockContext body, Span span) {
    madeFunction = true;
    List<Node.Name> names = new ArrayList<>();
    parameters.NAME().forEach(parameter -> names.add(name(parameter.getSymbol())));
    return new Node.Lambda(name, names, new BettyStatements(parse, this).block(body), false, span);
  }

  Node lower(ExpressionContext expression) {
    Span span = span(expression);
    if (expression instanceof VariableContext) {
      return name(expression.start);
    } else if (expression instanceof OperationContext) {
      return Operations.chain(expression, parse.source(), BettyExpressions::split, this::lower);
    } else if (expression instanceof GroupContext it) {
      return lower(it.inner);
    } else if (expression instanceof WholeNumberContext it) {
      if (it.POINT() != null && !Spans.touch(it.digits, it.stop)) {
        throw Fault.syntax("unexpected '.'").at(Spans.of(parse.source(), it.stop));
      }
      return Node.Literal.number(it.getText(), span);
    } else if (expression instanceof LiteralContext it) {
      return literal(it.value, span);
    } else if (expression instanceof AssignmentContext it) {
      return assignment(it, span);
    } else if (expression instanceof PrefixContext it) {
      return prefix(it.op.getType(), lower(it.operand), span);
    } else if (expression instanceof ListOrRangeContext it) {
      return list(it, span);
    } else if (expression instanceof LambdaContext it) {
      return function("", it.parameters(), it.block(), span);
    } else if (expression instanceof IfExpressionContext it) {
      List<Node.Branch> branches = new ArrayList<>();
      it.choice().forEach(choice -> branches.add(branch(choice.condition, choice.result)));
      return new Node.If(branches, lower(it.elsePart().result), span);
    }
    // These start with an expression, so the parser reads a run of them without going deeper.
    return parse.nested(span, () -> postfix(expression, span));
  }

  private Node postfix(ExpressionContext expression, Span span) {
    if (expression instanceof CallContext it) {
      return new Node.Call(lower(it.callee), lower(it.expressions()), false, span);
    } else if (expression instanceof IndexContext it) {
      return new Node.Index(lower(it.container), lower(it.key), span);
    } else if (expression instanceof PostfixContext it) {
      int change = it.op.getType() == BettyLexer.INCREMENT ? 1 : -1;
      return new Node.Increment(lower(it.target), change, true, span);
    } else if (expression instanceof TernaryContext it) {
      return new Node.If(List.of(branch(it.condition, it.chosen)), lower(it.otherwise), span);
    }
    return choice((SwitchExpressionContext) expression, span);
  }

  private static Operations.@Nullable Step<ExpressionContext> split(ExpressionContext expression) {
    return expression instanceof OperationContext it
        ? new Operations.Step<>(it.left, BinaryOp.of(it.op.getText()), it.op, it.right)
        : null;
  }

  private List<Node> lower(@Nullable ExpressionsContext list) {
    List<Node> nodes = new ArrayList<>();
    if (list != null) {
      list.expression().forEach(item -> nodes.add(lower(item)));
    }
    return nodes;
  }

  private Node.Branch branch(ExpressionContext test, ExpressionContext result) {
    return new Node.Branch(lower(test), lower(result), span(test).to(span(result)));
  }

  private Node assignment(AssignmentContext assignment, Span span) {
    Node target = lower(assignment.target);
    Node value = lower(assignment.value);
    if (assignment.op.getType() == BettyLexer.ASSIGN) {
      return new Node.Assign(target, value, Reach.OUTWARD, span);
    }
    BinaryOp op = BinaryOp.of(assignment.op.getText().replace("=", ""));
    Node.Link link = new Node.Link(op, value, Spans.of(parse.source(), assignment.op));
    return new Node.Update(target, List.of(link), Reach.OUTWARD, span);
  }

  private static Node prefix(int operator, Node operand, Span span) {
    return switch (operator) {
      case BettyLexer.INCREMENT -> new Node.Increment(operand, 1, false, span);
      case BettyLexer.DECREMENT -> new Node.Increment(operand, -1, false, span);
      case BettyLexer.MINUS -> new Node.Unary(UnaryOp.NEGATE, operand, span);
      case BettyLexer.PLUS -> new Node.Unary(UnaryOp.PLUS, operand, span);
      default -> new Node.Unary(UnaryOp.NOT, operand, span);
    };
  }

  private Node list(ListOrRangeContext list, Span span) {
    if (list.limit != null) {
      return Node.Builtin.of("range", span, lower(list.first), lower(list.limit));
    }
    List<Node> items = new ArrayList<>();
    if (list.first != null) {
      items.add(lower(list.first));
      items.addAll(lower(list.expressions()));
    }
    return new Node.ListOf(items, span);
  }

  private Node choice(SwitchExpressionContext choice, Span span) {
    Node subject = lower(choice.subject);
    List<Node.Branch> branches = new ArrayList<>();
    Node otherwise = null;
    if (choice.arms() != null) {
      choice.arms().arm().forEach(arm -> branches.add(branch(arm.label, arm.result)));
      FallbackContext fallback = choice.arms().fallback();
      otherwise = fallback == null ? null : lower(fallback.result);
    }
    return new Node.Switch(subject, branches, otherwise, false, span);
  }

  private static Node literal(Token token, Span span) {
    return switch (token.getType()) {
      case BettyLexer.DECIMAL -> Node.Literal.number(token.getText(), span);
      case BettyLexer.STRING -> Node.Literal.string(unescaped(token), span);
      case BettyLexer.CHAR -> character(token, span);
      default -> Node.Literal.bool(token.getType() == BettyLexer.TRUE, span);
    };
  }

  private static Node character(Token literal, Span span) {
    String text = Spans.name(unescaped(literal));
    if (text.length() > 1) {
      throw Fault.syntax("this letter and its accent are two chars; a string needs double quotes")
          .at(span);
    }
    return new Node.Literal(Node.Literal.Form.CHAR, text, span);
  }

  private static String unescaped(Token literal) {
    String text = Spans.unquoted(literal.getText());
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      plain.append(
          next == '\\' ? "\n\t\0\"'\\".charAt("nt0\"'\\".indexOf(text.charAt(++i))) : next);
    }
    return plain.toString();
  }
}
