package dev.patois.language.rockstar.syntax;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.UnaryOp;
import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.ForHeaderContext;
import dev.patois.grammar.RockstarParser.FunctionHeaderContext;
import dev.patois.grammar.RockstarParser.HeaderContext;
import dev.patois.grammar.RockstarParser.IfHeaderContext;
import dev.patois.grammar.RockstarParser.LoopHeaderContext;
import dev.patois.grammar.RockstarParser.VariableContext;
import dev.patois.language.rockstar.syntax.common.Header;
import dev.patois.language.rockstar.syntax.common.Setting;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Lowers the first part of a statement that takes a body. */
final class Headers {
  private Headers() {}

  static Header of(HeaderContext header, RockstarExpressions expressions) {
    Span span = expressions.span(header);
    if (header instanceof IfHeaderContext it) {
      Node condition = expressions.lower(it.condition);
      return new Header.If(withFocus(condition, condition));
    } else if (header instanceof LoopHeaderContext it) {
      Node condition = expressions.lower(it.condition);
      boolean isUntil = it.keyword.getType() == RockstarLexer.UNTIL;
      Node test = isUntil ? new Node.Unary(UnaryOp.NOT, condition, condition.span()) : condition;
      return new Header.Whole(
          Setting.LOOP,
          body ->
              new Node.Loop(test, withFocus(condition, body), null, true, span.to(body.span())));
    } else if (header instanceof ForHeaderContext it) {
      return forEach(it, expressions, span);
    }
    return function((FunctionHeaderContext) header, expressions.names(), span);
  }

  private static Header forEach(ForHeaderContext loop, RockstarExpressions expressions, Span span) {
    boolean addsArticle = loop.every != null;
    Node item = expressions.names().loopVariable(loop.item, addsArticle);
    Node key = loop.key == null ? null : expressions.names().loopVariable(loop.key, addsArticle);
    Node source = expressions.lower(loop.source);
    boolean keyed = loop.over.getType() == RockstarLexer.OF;
    return new Header.Whole(
        Setting.LOOP,
        body ->
            new Node.ForEach(
                item, key, source, keyed, Reach.LOCAL, false, body, span.to(body.span())));
  }

  private static Header function(FunctionHeaderContext header, Names names, Span span) {
    List<VariableContext> variables = header.variable();
    List<Node.Name> parameters = new ArrayList<>();
    variables.subList(1, variables.size()).forEach(each -> parameters.add(names.name(each)));
    Node target = names.variable(header.name);
    String label = names.label(header.name);
    return new Header.Whole(
        Setting.FUNCTION,
        body -> {
          Span whole = span.to(body.span());
          Node function = new Node.Lambda(label, parameters, Results.ofLast(body), true, whole);
          return new Node.Assign(target, function, Reach.LOCAL, whole);
        });
  }

  /** A condition that compares a variable makes it the subject, just before {@code next} runs. */
  private static Node withFocus(Node condition, Node next) {
    Node test = condition;
    if (test instanceof Node.Unary not
        && not.operand() instanceof Node.Chain strict
        && strict.links().get(0).op() == BinaryOp.IDENTICAL) {
      test = strict;
    }
    if (!(test instanceof Node.Chain chain)
        || chain.links().size() > 1
        || BinaryOp.ARITHMETIC.contains(chain.links().get(0).op())) {
      return next;
    }
    Node left = chain.first();
    while (left instanceof Node.Index index) {
      left = index.container();
    }
    return left instanceof Node.Name name
        ? Node.Block.of(next.span(), new Node.Focus(name, name.span()), next)
        : next;
  }
}
