package dev.patois.language.rockstar.syntax;

import static dev.patois.language.rockstar.syntax.common.Shapes.outward;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.AssignContext;
import dev.patois.grammar.RockstarParser.AssignmentContext;
import dev.patois.grammar.RockstarParser.BuildContext;
import dev.patois.grammar.RockstarParser.CallIntoContext;
import dev.patois.grammar.RockstarParser.CallStatementContext;
import dev.patois.grammar.RockstarParser.CallValueContext;
import dev.patois.grammar.RockstarParser.CompoundContext;
import dev.patois.grammar.RockstarParser.CompoundValueContext;
import dev.patois.grammar.RockstarParser.ConvertContext;
import dev.patois.grammar.RockstarParser.ConvertIntoContext;
import dev.patois.grammar.RockstarParser.DirectionContext;
import dev.patois.grammar.RockstarParser.DumpContext;
import dev.patois.grammar.RockstarParser.EqualityContext;
import dev.patois.grammar.RockstarParser.EvaluationContext;
import dev.patois.grammar.RockstarParser.ExitStatementContext;
import dev.patois.grammar.RockstarParser.ExpressionContext;
import dev.patois.grammar.RockstarParser.HoldsContext;
import dev.patois.grammar.RockstarParser.JumpContext;
import dev.patois.grammar.RockstarParser.KnockContext;
import dev.patois.grammar.RockstarParser.LetContext;
import dev.patois.grammar.RockstarParser.ListenContext;
import dev.patois.grammar.RockstarParser.LookupContext;
import dev.patois.grammar.RockstarParser.NegationContext;
import dev.patois.grammar.RockstarParser.OutputContext;
import dev.patois.grammar.RockstarParser.PoeticStringContext;
import dev.patois.grammar.RockstarParser.PoeticValueContext;
import dev.patois.grammar.RockstarParser.PrimaryContext;
import dev.patois.grammar.RockstarParser.PutContext;
import dev.patois.grammar.RockstarParser.RemoveIntoContext;
import dev.patois.grammar.RockstarParser.ReturnStatementContext;
import dev.patois.grammar.RockstarParser.RockContext;
import dev.patois.grammar.RockstarParser.RockIntoContext;
import dev.patois.grammar.RockstarParser.StatementContext;
import dev.patois.grammar.RockstarParser.TargetContext;
import dev.patois.grammar.RockstarParser.TurnContext;
import dev.patois.grammar.RockstarParser.VariableContext;
import dev.patois.grammar.RockstarParser.VerbContext;
import dev.patois.language.rockstar.syntax.common.Poetry;
import dev.patois.language.rockstar.syntax.common.Setting;
import dev.patois.language.rockstar.syntax.common.Shapes;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers the statements that take no body. */
final class RockstarStatements {
  private static final int MOST_DUMPED = 100;

  private final Source source;
  private final RockstarExpressions expressions;
  private final Names names;
  private final boolean convertsLocally;

  RockstarStatements(Source source, Set<Habit> habits) {
    this.convertsLocally = habits.contains(Habit.LOCAL_CONVERSIONS);
    this.source = source;
    this.expressions = new RockstarExpressions(source);
    this.names = expressions.names();
  }

  RockstarExpressions expressions() {
    return expressions;
  }

  Node lower(StatementContext statement, Setting setting, boolean endsInBang) {
    Span span = expressions.span(statement);
    if (statement instanceof OutputContext it) {
      boolean endsLine = it.SAY() != null || it.SHOUT() != null;
      String name = endsLine ? "say" : it.how.getText().toLowerCase(Locale.ROOT);
      return Node.Builtin.of(name, span, expressions.lower(it.expression()));
    } else if (statement instanceof ListenContext it) {
      Node line = Node.Builtin.of("listen", span);
      return it.variable() == null ? line : outward(names.variable(it.variable()), line, span);
    } else if (statement instanceof CallStatementContext it && !OpeningWords.isOutput(it.start)) {
      return expressions.call(it.call().variable(), it.call().arguments(), span);
    } else if (statement instanceof CallIntoContext it) {
      return into(it.target(), expressions.call(it.variable(), it.arguments(), span), span);
    } else if (statement instanceof ReturnStatementContext it) {
      return new Node.Return(expressions.lower(it.expression()), span);
    } else if (statement instanceof JumpContext it) {
      return jump(it, setting, Spans.of(source, it.keyword));
    } else if (statement instanceof ExitStatementContext) {
      return new Node.Jump(Node.Jump.Way.EXIT, span);
    } else if (statement instanceof DumpContext) {
      return dump(span);
    }
    if (OpeningWords.isClaimed(statement)) {
      throw Fault.syntax(OpeningWords.notAName(statement.start));
    }
    return statement instanceof EvaluationContext it
        ? evaluation(it, endsInBang, span)
        : store(statement, span);
  }

  private Node store(StatementContext statement, Span span) {
    if (statement instanceof PutContext it) {
      return into(it.target(), expressions.lower(it.expression()), span);
    } else if (statement instanceof AssignContext it) {
      return assignment(expressions.target(it.target()), it.assignment(), span);
    } else if (statement instanceof LetContext it) {
      Node target = expressions.target(it.target());
      if (it.compound() != null) {
        return compound(target, it.compound(), Reach.LOCAL, span);
      }
      Node value =
          it.expression() == null
              ? Node.Literal.mysterious(span)
              : expressions.lower(it.expression());
      return new Node.Assign(target, value, Reach.LOCAL, span);
    } else if (statement instanceof RockIntoContext it) {
      return rock(it.target(), List.of(expressions.lower(it.expression())), span);
    } else if (statement instanceof RockContext it) {
      return rock(it.target(), expressions.lower(it.expressions()), span);
    } else if (statement instanceof RemoveIntoContext it) {
      return into(it.target(), expressions.removal(it.removal()), span);
    } else if (statement instanceof BuildContext it) {
      return build(it.variable(), it.steps.size(), span);
    } else if (statement instanceof KnockContext it) {
      return build(it.variable(), -it.steps.size(), span);
    } else if (statement instanceof ConvertIntoContext it) {
      List<Node> arguments = new ArrayList<>(List.of(expressions.lower(it.source)));
      Node result = conversion(it.verb(), arguments, it.modifier, span);
      return new Node.Assign(expressions.target(it.target()), result, reach(it.target()), span);
    } else if (statement instanceof ConvertContext it) {
      Node.Builtin change = conversion(it.verb(), new ArrayList<>(), it.modifier, span);
      return new Node.Modify(
          expressions.target(it.target()), change, Reach.OUTWARD, reach(it.target()), span);
    }
    TurnContext turn = (TurnContext) statement;
    DirectionContext way = turn.direction();
    String name = way.UP() != null ? "turn up" : way.DOWN() != null ? "turn down" : "turn round";
    Node variable = names.variable(turn.variable());
    return outward(variable, Node.Builtin.of(name, span, variable), span);
  }

  private Node into(@Nullable TargetContext target, Node value, Span span) {
    return target == null ? value : outward(expressions.target(target), value, span);
  }

  private Node assignment(Node target, AssignmentContext assignment, Span span) {
    if (assignment instanceof CompoundValueContext it) {
      return compound(target, it.compound(), Reach.OUTWARD, span);
    }
    Token last = assignment.stop;
    Span place = Spans.of(source, last);
    Node value;
    if (assignment instanceof PoeticStringContext) {
      String text = Poetry.string(last.getText());
      if (text.isEmpty()) {
        throw Fault.syntax("expected some text after " + Wording.quote(assignment.start.getText()));
      }
      value = Node.Literal.string(text, place);
    } else if (assignment instanceof PoeticValueContext) {
      if (last.getType() != RockstarLexer.BARE_NUMBER) {
        throw Fault.syntax("expected one value here").at(place);
      }
      value = Node.Literal.number(Poetry.digits(last.getText(), true), place);
    } else if (assignment instanceof HoldsContext it) {
      String code = it.code == null ? Poetry.digitsAfterKeyword(last.getText()) : last.getText();
      value = Node.Builtin.of("character", span, Node.Literal.number(code, place));
    } else {
      value = expressions.lower(assignment.getRuleContext(ExpressionContext.class, 0));
    }
    return outward(target, value, span);
  }

  private Node compound(Node target, CompoundContext compound, Reach reach, Span span) {
    ParserRuleContext operator = (ParserRuleContext) compound.getChild(0);
    List<Node.Link> links = new ArrayList<>();
    for (Node operand : expressions.lower(compound.expressions())) {
      links.add(
          new Node.Link(
              RockstarExpressions.operator(operator), operand, expressions.span(operator)));
    }
    return new Node.Update(target, links, reach, span);
  }

  private Node rock(TargetContext target, List<Node> values, Span span) {
    Reach lookup = values.isEmpty() ? Reach.LOCAL : Reach.OUTWARD;
    Node.Builtin change = new Node.Builtin("rock", values, span);
    return new Node.Modify(expressions.target(target), change, lookup, Reach.LOCAL, span);
  }

  private Node build(VariableContext variable, int steps, Span span) {
    return Shapes.build(names.variable(variable), steps, span);
  }

  /** Where the result of a conversion goes. */
  private Reach reach(TargetContext target) {
    return convertsLocally && target.sum().isEmpty() ? Reach.LOCAL : Reach.OUTWARD;
  }

  private Node.Builtin conversion(
      VerbContext verb, List<Node> arguments, @Nullable ExpressionContext modifier, Span span) {
    if (modifier != null) {
      arguments.add(expressions.lower(modifier));
    }
    String name = verb.SPLIT() != null ? "split" : verb.JOIN() != null ? "join" : "cast";
    return new Node.Builtin(name, arguments, span);
  }

  private static Node jump(JumpContext jump, Setting setting, Span span) {
    boolean isBreak = jump.BREAK() != null || jump.CAP_BREAK() != null;
    return setting.jump(isBreak, Node.Literal.nothing(span));
  }

  private Node dump(Span span) {
    List<Node> pairs = new ArrayList<>();
    for (Iterator<Node.Name> each = names.seen().iterator();
        each.hasNext() && pairs.size() < 2 * MOST_DUMPED; ) {
      String name = each.next().id();
      pairs.add(Node.Literal.verbatim(name, span));
      pairs.add(new Node.Name(name, span));
    }
    return new Node.Builtin("dump", pairs, span);
  }

  /** An expression on its own, unless it starts as a call or an assignment does. */
  private Node evaluation(EvaluationContext statement, boolean endsInBang, Span span) {
    Node value = expressions.lower(statement.expression());
    EqualityContext equality = statement.expression().neither(0).conjunction(0).equality(0);
    NegationContext negation = equality.negation(0);
    PrimaryContext first = negation.ordering().sum(0).product().primary();
    if (first.start != statement.start) {
      return value;
    }
    if (first instanceof CallValueContext) {
      throw Fault.syntax("no operator may follow a call that starts a statement");
    }
    ParserRuleContext operator =
        negation.ordering().orderingOperator().isEmpty()
            ? equality.equalityOperator(0)
            : negation.ordering().orderingOperator(0);
    if (first instanceof LookupContext
        && operator != null
        && first.stop == negation.ordering().sum(0).stop
        && (operator.start.getType() == RockstarLexer.IS
            || operator.start.getType() == RockstarLexer.EQ)) {
      throw Fault.syntax(
              "words after an assigning 'is' are a poetic number; to compute, write 'is now'")
          .at(expressions.span(operator));
    }
    boolean isVariable = value instanceof Node.Name || value instanceof Node.Pronoun;
    if (isVariable && endsInBang) {
      Node test = Node.Builtin.of("takes nothing", span, value);
      Node call = new Node.Call(value, List.of(), true, span);
      return new Node.If(List.of(new Node.Branch(test, call, span)), value, span);
    }
    return value;
  }
}
