package dev.patois.language.rockstar.syntax;

import static dev.patois.language.rockstar.syntax.common.Shapes.each;
import static dev.patois.language.rockstar.syntax.common.Shapes.fromTheRight;
import static dev.patois.language.rockstar.syntax.common.Shapes.logic;
import static dev.patois.language.rockstar.syntax.common.Shapes.not;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.AddContext;
import dev.patois.grammar.RockstarParser.AddOperatorContext;
import dev.patois.grammar.RockstarParser.AddendContext;
import dev.patois.grammar.RockstarParser.ArgumentsContext;
import dev.patois.grammar.RockstarParser.AtLeastContext;
import dev.patois.grammar.RockstarParser.CallValueContext;
import dev.patois.grammar.RockstarParser.EqualityContext;
import dev.patois.grammar.RockstarParser.EqualityOperatorContext;
import dev.patois.grammar.RockstarParser.ExpressionContext;
import dev.patois.grammar.RockstarParser.ExpressionsContext;
import dev.patois.grammar.RockstarParser.FactorContext;
import dev.patois.grammar.RockstarParser.GluedAddendContext;
import dev.patois.grammar.RockstarParser.GreaterContext;
import dev.patois.grammar.RockstarParser.LessContext;
import dev.patois.grammar.RockstarParser.LookupContext;
import dev.patois.grammar.RockstarParser.MoreOperandsContext;
import dev.patois.grammar.RockstarParser.MultiplyContext;
import dev.patois.grammar.RockstarParser.MultiplyOperatorContext;
import dev.patois.grammar.RockstarParser.NegationContext;
import dev.patois.grammar.RockstarParser.NeitherContext;
import dev.patois.grammar.RockstarParser.OrderingOperatorContext;
import dev.patois.grammar.RockstarParser.PrimaryContext;
import dev.patois.grammar.RockstarParser.RemovalContext;
import dev.patois.grammar.RockstarParser.RemovedValueContext;
import dev.patois.grammar.RockstarParser.SpacedAddendContext;
import dev.patois.grammar.RockstarParser.SumContext;
import dev.patois.grammar.RockstarParser.TargetContext;
import dev.patois.grammar.RockstarParser.VariableContext;
import dev.patois.language.rockstar.syntax.common.Poetry;
import dev.patois.language.rockstar.syntax.common.Shapes;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers Rockstar's expressions, from the loosest level to the tightest. */
final class RockstarExpressions {
  private final Source source;
  private final Names names;

  RockstarExpressions(Source source) {
    this.source = source;
    this.names = new Names(source);
  }

  Names names() {
    return names;
  }

  Span span(ParserRuleContext rule) {
    return Spans.of(source, rule);
  }

  Node lower(ExpressionContext expression) {
    return logic(true, each(expression.neither(), this::neither));
  }

  List<Node> lower(@Nullable ExpressionsContext list) {
    return list == null ? List.of() : each(list.expression(), this::lower);
  }

  private Node neither(NeitherContext neither) {
    List<Node> operands =
        each(neither.conjunction(), all -> logic(false, each(all.equality(), this::equality)));
    return Shapes.nor(operands);
  }

  private Node equality(EqualityContext equality) {
    List<EqualityOperatorContext> operators = equality.equalityOperator();
    return fromTheRight(
        each(equality.negation(), this::negation),
        (left, i, right) -> {
          EqualityOperatorContext operator = operators.get(i);
          boolean isNegated = operator.ISNT() != null || operator.NE() != null;
          if (operator.strict.isEmpty()) {
            BinaryOp op = isNegated ? BinaryOp.NOT_EQUAL : BinaryOp.EQUAL;
            return Node.Chain.of(left, op, right, span(operator));
          }
          Node identical = Node.Chain.of(left, BinaryOp.IDENTICAL, right, span(operator));
          return isNegated ? not(identical) : identical;
        });
  }

  private Node negation(NegationContext negation) {
    List<OrderingOperatorContext> operators = negation.ordering().orderingOperator();
    Node result =
        fromTheRight(
            each(negation.ordering().sum(), this::sum),
            (left, i, right) ->
                Node.Chain.of(left, operator(operators.get(i)), right, span(operators.get(i))));
    for (int i = negation.getChildCount() - 1; i > 0; i--) {
      result = new Node.Unary(UnaryOp.NOT, result, span(negation));
    }
    return result;
  }

  static BinaryOp operator(ParserRuleContext operator) {
    if (operator instanceof AddOperatorContext) {
      return operator instanceof AddContext ? BinaryOp.ADD : BinaryOp.SUBTRACT;
    } else if (operator instanceof MultiplyOperatorContext) {
      return operator instanceof MultiplyContext ? BinaryOp.MULTIPLY : BinaryOp.DIVIDE;
    } else if (operator instanceof GreaterContext) {
      return BinaryOp.GREATER;
    } else if (operator instanceof LessContext) {
      return BinaryOp.LESS;
    }
    return operator instanceof AtLeastContext ? BinaryOp.GREATER_EQUAL : BinaryOp.LESS_EQUAL;
  }

  private Node sum(SumContext sum) {
    Node first = product(primary(sum.product().primary()), sum.product().factor());
    List<Node.Link> links = new ArrayList<>();
    for (AddendContext addend : sum.addend()) {
      if (addend instanceof SpacedAddendContext it) {
        Node operand = product(primary(it.primary()), it.factor());
        addLinks(
            operator(it.addOperator()), span(it.addOperator()), operand, it.moreOperands(), links);
      } else if (addend instanceof GluedAddendContext it) {
        String text = it.start.getText();
        int start = it.start.getStartIndex();
        Node number =
            Node.Literal.number(text.substring(1), source.span(start + 1, start + text.length()));
        BinaryOp op = BinaryOp.of(text.substring(0, 1));
        Node operand = product(number, it.factor());
        addLinks(op, source.span(start, start + 1), operand, it.moreOperands(), links);
      }
    }
    return links.isEmpty() ? first : new Node.Chain(first, links, span(sum));
  }

  private Node product(Node first, List<FactorContext> factors) {
    if (factors.isEmpty()) {
      return first;
    }
    List<Node.Link> links = new ArrayList<>();
    for (FactorContext factor : factors) {
      MultiplyOperatorContext op = factor.multiplyOperator();
      addLinks(operator(op), span(op), primary(factor.primary()), factor.moreOperands(), links);
    }
    return new Node.Chain(first, links, first.span().to(span(factors.get(factors.size() - 1))));
  }

  /** An operand list applies its operator once for each operand. */
  private void addLinks(
      BinaryOp op,
      Span at,
      Node operand,
      @Nullable MoreOperandsContext more,
      List<Node.Link> links) {
    links.add(new Node.Link(op, operand, at));
    if (more != null) {
      more.primary().forEach(next -> links.add(new Node.Link(op, primary(next), at)));
    }
  }

  private Node primary(PrimaryContext primary) {
    if (primary instanceof LookupContext it) {
      return target(it.target());
    } else if (primary instanceof CallValueContext it) {
      return call(it.call().variable(), it.call().arguments(), span(primary));
    } else if (primary instanceof RemovedValueContext it) {
      return removal(it.removal());
    }
    return literal(primary.start, span(primary));
  }

  Node target(TargetContext target) {
    Node node = names.variable(target.variable());
    for (SumContext index : target.sum()) {
      node = new Node.Index(node, sum(index), node.span().to(span(index)));
    }
    return node;
  }

  Node call(VariableContext callee, @Nullable ArgumentsContext arguments, Span span) {
    Node function = names.variable(callee);
    List<Node> values = arguments == null ? List.of() : each(arguments.primary(), this::primary);
    return new Node.Call(function, values, true, span);
  }

  Node removal(RemovalContext removal) {
    String name = removal.end.getText().toLowerCase(Locale.ROOT);
    return Node.Builtin.of(name, span(removal), names.variable(removal.variable()));
  }

  private static Node literal(Token token, Span span) {
    String text = token.getText();
    return switch (token.getType()) {
      case RockstarLexer.TRUE -> Node.Literal.bool(true, span);
      case RockstarLexer.FALSE -> Node.Literal.bool(false, span);
      case RockstarLexer.NULL -> Node.Literal.nothing(span);
      case RockstarLexer.MYSTERIOUS -> Node.Literal.mysterious(span);
      case RockstarLexer.EMPTY -> Node.Literal.string("", span);
      case RockstarLexer.LIKE_NUMBER -> Node.Literal.number(Poetry.digitsAfterKeyword(text), span);
      case RockstarLexer.STRING -> {
        String content = Spans.unquoted(text);
        yield Node.Literal.string(
            text.startsWith("\"") ? content.replace("\"\"", "\"") : content, span);
      }
      default -> Node.Literal.number(text, span);
    };
  }
}
