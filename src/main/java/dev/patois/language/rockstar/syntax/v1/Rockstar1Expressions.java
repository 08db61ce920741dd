package dev.patois.language.rockstar.syntax.v1;

import static dev.patois.language.rockstar.syntax.common.Shapes.each;
import static dev.patois.language.rockstar.syntax.common.Shapes.fromTheRight;
import static dev.patois.language.rockstar.syntax.common.Shapes.logic;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.grammar.Rockstar1Parser.AddendContext;
import dev.patois.grammar.Rockstar1Parser.CallValueContext;
import dev.patois.grammar.Rockstar1Parser.CommonVariableContext;
import dev.patois.grammar.Rockstar1Parser.ConjunctionContext;
import dev.patois.grammar.Rockstar1Parser.EqualityContext;
import dev.patois.grammar.Rockstar1Parser.EqualityOperatorContext;
import dev.patois.grammar.Rockstar1Parser.ExpressionContext;
import dev.patois.grammar.Rockstar1Parser.FactorContext;
import dev.patois.grammar.Rockstar1Parser.Is_Context;
import dev.patois.grammar.Rockstar1Parser.LiteralContext;
import dev.patois.grammar.Rockstar1Parser.LiteralValueContext;
import dev.patois.grammar.Rockstar1Parser.LookupContext;
import dev.patois.grammar.Rockstar1Parser.NegationContext;
import dev.patois.grammar.Rockstar1Parser.OrderingOperatorContext;
import dev.patois.grammar.Rockstar1Parser.PrimariesContext;
import dev.patois.grammar.Rockstar1Parser.PrimaryContext;
import dev.patois.grammar.Rockstar1Parser.PronounContext;
import dev.patois.grammar.Rockstar1Parser.RemovalContext;
import dev.patois.grammar.Rockstar1Parser.RemovedValueContext;
import dev.patois.grammar.Rockstar1Parser.SumContext;
import dev.patois.grammar.Rockstar1Parser.TargetContext;
import dev.patois.grammar.Rockstar1Parser.ValuesContext;
import dev.patois.grammar.Rockstar1Parser.VariableContext;
import dev.patois.language.rockstar.syntax.common.Shapes;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers the expressions of Rockstar 1, from the loosest level to the tightest. */
final class Rockstar1Expressions {
  private final Source source;
  private boolean hasPronouns;

  Rockstar1Expressions(Source source) {
    this.source = source;
  }

  Span span(ParserRuleContext rule) {
    return Spans.of(source, rule);
  }

  /** Whether any has been lowered so far. */
  boolean hasPronouns() {
    return hasPronouns;
  }

  /** An expression whose value is kept. An array that {@code and} or {@code or} gives is flat. */
  Node lower(ExpressionContext expression) {
    Node value = flattened(expression);
    return value instanceof Node.ShortCircuit && mayBeArray(value)
        ? new Node.Unary(UnaryOp.PLUS, value, value.span())
        : value;
  }

  private static boolean mayBeArray(Node value) {
    if (value instanceof Node.ShortCircuit logic) {
      return logic.operands().stream().anyMatch(Rockstar1Expressions::mayBeArray);
    }
    return !(value instanceof Node.Literal
        || value instanceof Node.Chain
        || value instanceof Node.Unary);
  }

  /** An expression that is only tested or printed, so that an array acts as its length anyway. */
  Node flattened(ExpressionContext expression) {
    return Shapes.nor(
        each(expression.disjunction(), any -> logic(true, each(any.conjunction(), this::all))));
  }

  private Node all(ConjunctionContext conjunction) {
    return logic(false, each(conjunction.equality(), this::equality));
  }

  private Node equality(EqualityContext equality) {
    List<EqualityOperatorContext> operators = equality.equalityOperator();
    return fromTheRight(
        each(equality.negation(), this::negation),
        (left, i, right) -> {
          Is_Context is = operators.get(i).is_();
          return is == null
              ? Node.Chain.of(left, BinaryOp.NOT_EQUAL, right, span(operators.get(i)))
              : Node.Chain.of(left, BinaryOp.EQUAL, right, spaced(is));
        });
  }

  /** The place of an {@code is}. Spelled {@code =}, it is still a word that needs its spaces. */
  Span spaced(Is_Context is) {
    Span span = span(is);
    if (is.EQ() != null
        && !(isGap(is.start.getStartIndex() - 1) && isGap(is.start.getStopIndex() + 1))) {
      throw Fault.syntax("'=' needs a space on each side").at(span);
    }
    return span;
  }

  private boolean isGap(int offset) {
    return offset < source.text().length()
        && " \t\u00A0(){}[]".indexOf(source.text().charAt(offset)) >= 0;
  }

  private Node negation(NegationContext negation) {
    List<OrderingOperatorContext> operators = negation.ordering().orderingOperator();
    Node result =
        fromTheRight(
            each(negation.ordering().sum(), this::sum),
            (left, i, right) -> {
              OrderingOperatorContext operator = operators.get(i);
              Span place = spaced(operator.is_()).to(span(operator));
              return Node.Chain.of(left, operator(operator.way), right, place);
            });
    for (int count = negation.getChildCount() - 1; count > 0; count--) {
      result = new Node.Unary(UnaryOp.NOT, result, span(negation));
    }
    return result;
  }

  private static BinaryOp operator(Token word) {
    return switch (word.getType()) {
      case Rockstar1Lexer.GREATER -> BinaryOp.GREATER;
      case Rockstar1Lexer.LESS -> BinaryOp.LESS;
      case Rockstar1Lexer.HIGH -> BinaryOp.GREATER_EQUAL;
      case Rockstar1Lexer.LOW -> BinaryOp.LESS_EQUAL;
      case Rockstar1Lexer.MINUS, Rockstar1Lexer.MINUS_SIGN -> BinaryOp.SUBTRACT;
      case Rockstar1Lexer.TIMES, Rockstar1Lexer.STAR -> BinaryOp.MULTIPLY;
      case Rockstar1Lexer.OVER, Rockstar1Lexer.SLASH -> BinaryOp.DIVIDE;
      default -> BinaryOp.ADD;
    };
  }

  private Node sum(SumContext sum) {
    Node first = product(sum.product().primary(), sum.product().factor());
    List<Node.Link> links = new ArrayList<>();
    for (AddendContext addend : sum.addend()) {
      List<FactorContext> factors = addend.factor();
      links.addAll(links(addend.addOperator(), each(addend.primary(), it -> product(it, factors))));
    }
    return links.isEmpty() ? first : new Node.Chain(first, links, span(sum));
  }

  private Node product(PrimaryContext start, List<FactorContext> factors) {
    Node product = primary(start);
    List<Node.Link> links = new ArrayList<>();
    Span whole = product.span();
    for (FactorContext factor : factors) {
      links.addAll(links(factor.multiplyOperator(), primaries(factor.primaries())));
      whole = whole.to(span(factor));
    }
    return links.isEmpty() ? product : new Node.Chain(product, links, whole);
  }

  /** An operand list applies its operator once for each operand. */
  List<Node.Link> links(ParserRuleContext operator, List<Node> operands) {
    List<Node.Link> links = new ArrayList<>();
    for (Node operand : operands) {
      links.add(new Node.Link(operator(operator.start), operand, span(operator)));
    }
    return links;
  }

  /** The values of {@code rock} and of a compound assignment. */
  List<Node> values(@Nullable ValuesContext values) {
    if (values == null) {
      return List.of();
    }
    if (values.expression() == null) {
      return primaries(values.primaries());
    }
    if (values.start.getType() != Rockstar1Lexer.NOT) {
      throw Fault.syntax("only single values may stand here; put this into a variable first")
          .at(span(values));
    }
    return List.of(lower(values.expression()));
  }

  private List<Node> primaries(PrimariesContext list) {
    return each(list.primary(), this::primary);
  }

  private Node primary(PrimaryContext primary) {
    if (primary instanceof CallValueContext it) {
      return new Node.Call(variable(it.variable()), primaries(it.primaries()), false, span(it));
    } else if (primary instanceof RemovedValueContext it) {
      return removal(it.removal());
    }
    return primary instanceof LookupContext it
        ? target(it.target())
        : literal(((LiteralValueContext) primary).literal());
  }

  Node removal(RemovalContext removal) {
    return Node.Builtin.of("roll", span(removal), variable(removal.variable()));
  }

  Node target(TargetContext target) {
    Node variable = variable(target.variable());
    return target.expression() == null
        ? variable
        : new Node.Index(variable, lower(target.expression()), span(target));
  }

  Node literal(LiteralContext literal) {
    Span span = span(literal);
    if (literal.MINUS_SIGN() != null && !Rockstar1Grammar.isSign(literal.start, literal.stop)) {
      throw Fault.syntax("a negative number has a digit straight after its '-'").at(span);
    }
    String text = literal.getText();
    return switch (literal.stop.getType()) {
      case Rockstar1Lexer.NUMBER -> Node.Literal.number(Shapes.withoutLastDot(text), span);
      case Rockstar1Lexer.STRING -> Node.Literal.string(Spans.unquoted(text), span);
      case Rockstar1Lexer.EMPTY -> Node.Literal.string("", span);
      case Rockstar1Lexer.NULL -> Node.Literal.nothing(span);
      case Rockstar1Lexer.MYSTERIOUS -> Node.Literal.mysterious(span);
      default -> Node.Literal.bool(literal.TRUE() != null, span);
    };
  }

  Node variable(VariableContext variable) {
    hasPronouns |= variable instanceof PronounContext;
    return variable instanceof PronounContext ? new Node.Pronoun(span(variable)) : name(variable);
  }

  Node.Name name(VariableContext variable) {
    Span span = span(variable);
    if (variable instanceof CommonVariableContext) {
      return new Node.Name(Spans.name(Shapes.articleAndWord(variable.getText())), span);
    }
    StringJoiner words = new StringJoiner(" ");
    variable.children.forEach(word -> words.add(word.getText()));
    if (!words.toString().equals(written(variable))) {
      throw Fault.syntax("the words of a name have exactly one space between them").at(span);
    }
    return new Node.Name(Spans.name(words.toString()), span);
  }

  /** A rule's text, with the spaces and comments inside it. */
  private String written(ParserRuleContext rule) {
    return source.text().substring(rule.start.getStartIndex(), rule.stop.getStopIndex() + 1);
  }
}
