package dev.patois.language.rockstar.syntax.v1;

import static dev.patois.language.rockstar.syntax.common.Shapes.outward;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.grammar.Rockstar1Parser.AssignContext;
import dev.patois.grammar.Rockstar1Parser.AssignTextContext;
import dev.patois.grammar.Rockstar1Parser.BuildContext;
import dev.patois.grammar.Rockstar1Parser.CompoundContext;
import dev.patois.grammar.Rockstar1Parser.ConvertContext;
import dev.patois.grammar.Rockstar1Parser.ConvertIntoContext;
import dev.patois.grammar.Rockstar1Parser.EvaluationContext;
import dev.patois.grammar.Rockstar1Parser.ExpressionContext;
import dev.patois.grammar.Rockstar1Parser.FunctionHeaderContext;
import dev.patois.grammar.Rockstar1Parser.HeaderContext;
import dev.patois.grammar.Rockstar1Parser.IfHeaderContext;
import dev.patois.grammar.Rockstar1Parser.JumpContext;
import dev.patois.grammar.Rockstar1Parser.KnockContext;
import dev.patois.grammar.Rockstar1Parser.LetContext;
import dev.patois.grammar.Rockstar1Parser.ListenContext;
import dev.patois.grammar.Rockstar1Parser.ModifierContext;
import dev.patois.grammar.Rockstar1Parser.OutputContext;
import dev.patois.grammar.Rockstar1Parser.PoeticStringContext;
import dev.patois.grammar.Rockstar1Parser.PoeticValueContext;
import dev.patois.grammar.Rockstar1Parser.ProperVariableContext;
import dev.patois.grammar.Rockstar1Parser.PutContext;
import dev.patois.grammar.Rockstar1Parser.RawTextContext;
import dev.patois.grammar.Rockstar1Parser.RemoveIntoContext;
import dev.patois.grammar.Rockstar1Parser.ReturnStatementContext;
import dev.patois.grammar.Rockstar1Parser.RockContext;
import dev.patois.grammar.Rockstar1Parser.RockIntoContext;
import dev.patois.grammar.Rockstar1Parser.RockLikeContext;
import dev.patois.grammar.Rockstar1Parser.StatementContext;
import dev.patois.grammar.Rockstar1Parser.TurnContext;
import dev.patois.grammar.Rockstar1Parser.VariableContext;
import dev.patois.grammar.Rockstar1Parser.VerbContext;
import dev.patois.language.rockstar.syntax.common.Header;
import dev.patois.language.rockstar.syntax.common.Poetry;
import dev.patois.language.rockstar.syntax.common.Setting;
import dev.patois.language.rockstar.syntax.common.Shapes;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers the statements and the headers of Rockstar 1. */
final class Rockstar1Statements {
  private final Source source;
  private final Rockstar1Expressions expressions;

  Rockstar1Statements(Source source) {
    this.source = source;
    this.expressions = new Rockstar1Expressions(source);
  }

  Rockstar1Expressions expressions() {
    return expressions;
  }

  /** A header. Its condition is lowered within the parse, which notes any mistake there. */
  Header header(HeaderContext header, Parse parse) {
    Span span = expressions.span(header);
    if (header instanceof FunctionHeaderContext it) {
      Node names =
          parse.attempt(
              span, () -> new Node.ListOf(Shapes.each(it.variable(), expressions::name), span));
      return new Header.Whole(
          Setting.FUNCTION,
          body -> names instanceof Node.ListOf list ? function(it, list.items(), body) : body);
    }
    ExpressionContext written = header.getRuleContext(ExpressionContext.class, 0);
    Node condition = parse.attempt(span, () -> expressions.flattened(written));
    if (header instanceof IfHeaderContext) {
      return new Header.If(condition);
    }
    Node test = header.start.getType() == Rockstar1Lexer.UNTIL ? Shapes.not(condition) : condition;
    return new Header.Whole(
        Setting.LOOP, body -> new Node.Loop(test, body, null, true, span.to(body.span())));
  }

  /** The names are the function's own, and then its parameters'. */
  private Node function(FunctionHeaderContext header, List<Node> names, Node body) {
    List<Node.Name> parameters = new ArrayList<>();
    names.forEach(name -> parameters.add((Node.Name) name));
    Node.Name name = parameters.remove(0);
    boolean isProper = header.name instanceof ProperVariableContext it && it.getChildCount() > 1;
    Span whole = name.span().to(body.span());
    String label = Shapes.label(name.id(), isProper);
    Node function = new Node.Lambda(label, parameters, withResult(body), true, whole);
    return new Node.Assign(name, function, Reach.LOCAL, whole);
  }

  /** Statements have no values, so a body that runs off its end gives mysterious. */
  private static Node withResult(Node body) {
    if (alwaysReturns(body)) {
      return body;
    }
    Span span = body.span();
    List<Node> statements = new ArrayList<>(((Node.Block) body).statements());
    statements.add(Node.Literal.mysterious(span.source().span(span.end(), span.end())));
    return new Node.Block(statements, false, span);
  }

  private static boolean alwaysReturns(@Nullable Node node) {
    if (node instanceof Node.Block block) {
      return block.statements().stream().anyMatch(Rockstar1Statements::alwaysReturns);
    } else if (node instanceof Node.If choice) {
      return alwaysReturns(choice.otherwise())
          && choice.branches().stream().allMatch(branch -> alwaysReturns(branch.body()));
    }
    return node instanceof Node.Return;
  }

  Node lower(StatementContext statement, Setting setting, boolean isInFunction) {
    Span span = expressions.span(statement);
    if (statement instanceof OutputContext it) {
      return Node.Builtin.of("say", span, expressions.flattened(it.expression()));
    } else if (statement instanceof ListenContext it) {
      Node line = Node.Builtin.of("listen", span);
      return it.target() == null ? line : outward(expressions.target(it.target()), line, span);
    } else if (statement instanceof ReturnStatementContext it) {
      return new Node.Return(expressions.lower(it.expression()), span);
    } else if (statement instanceof JumpContext it) {
      return setting.jump(it.BREAK() != null, Node.Literal.mysterious(span));
    } else if (statement instanceof EvaluationContext it) {
      return expressions.flattened(it.expression());
    }
    // Every store is outward. At top level that is local too, which is how version 2 puts it.
    Reach reach = isInFunction ? Reach.OUTWARD : Reach.LOCAL;
    Node assignment = assignment(statement, reach, span);
    return assignment == null ? change(statement, reach, span) : assignment;
  }

  private @Nullable Node assignment(StatementContext statement, Reach reach, Span span) {
    if (statement instanceof AssignContext it) {
      expressions.spaced(it.is_());
      return outward(expressions.variable(it.variable()), poetic(it.poeticValue()), span);
    } else if (statement instanceof AssignTextContext it) {
      return outward(expressions.target(it.target()), poetic(it.poeticString()), span);
    } else if (statement instanceof PutContext it) {
      return outward(expressions.target(it.target()), expressions.lower(it.expression()), span);
    } else if (statement instanceof RemoveIntoContext it) {
      return outward(expressions.target(it.target()), expressions.removal(it.removal()), span);
    } else if (statement instanceof LetContext it) {
      Node value = expressions.lower(it.expression());
      return new Node.Assign(expressions.target(it.target()), value, reach, span);
    } else if (statement instanceof CompoundContext it) {
      ParserRuleContext operator =
          it.addOperator() == null ? it.multiplyOperator() : it.addOperator();
      List<Node.Link> links = expressions.links(operator, expressions.values(it.values()));
      return new Node.Update(expressions.target(it.target()), links, reach, span);
    }
    return null;
  }

  private Node change(StatementContext statement, Reach reach, Span span) {
    if (statement instanceof RockIntoContext it) {
      return rock(it.variable(), List.of(expressions.lower(it.expression())), reach, span);
    } else if (statement instanceof RockLikeContext it) {
      return rock(it.variable(), List.of(poetic(it.poeticValue())), reach, span);
    } else if (statement instanceof RockContext it) {
      return rock(it.variable(), expressions.values(it.values()), reach, span);
    } else if (statement instanceof BuildContext it) {
      return Shapes.build(expressions.variable(it.variable()), count(it.steps, "up"), span);
    } else if (statement instanceof KnockContext it) {
      return Shapes.build(expressions.variable(it.variable()), -count(it.steps, "down"), span);
    } else if (statement instanceof ConvertIntoContext it) {
      Node result = conversion(it.verb(), it.source, it.modifier(), span);
      return outward(expressions.target(it.target()), result, span);
    } else if (statement instanceof ConvertContext it) {
      Node.Builtin verb = conversion(it.verb(), null, it.modifier(), span);
      Node target = expressions.target(it.target());
      return new Node.Modify(target, verb, Reach.OUTWARD, Reach.OUTWARD, span);
    }
    TurnContext turn = (TurnContext) statement;
    Node variable = expressions.variable(turn.variable());
    return outward(
        variable, Node.Builtin.of("turn " + kind(turn.direction()), span, variable), span);
  }

  /** Which of several words a rule holds, whatever alias was written. */
  private static String kind(ParserRuleContext word) {
    return Rockstar1Lexer.VOCABULARY.getSymbolicName(word.start.getType()).toLowerCase(Locale.ROOT);
  }

  private static int count(List<Token> steps, String word) {
    int count = 0;
    for (Token step : steps) {
      count += step.getText().length() / word.length();
    }
    return count;
  }

  private Node rock(VariableContext array, List<Node> values, Reach reach, Span span) {
    Node.Builtin change = new Node.Builtin("rock", values, span);
    Reach lookup = values.isEmpty() ? reach : Reach.OUTWARD;
    return new Node.Modify(expressions.variable(array), change, lookup, reach, span);
  }

  private Node.Builtin conversion(
      VerbContext verb,
      @Nullable ExpressionContext from,
      @Nullable ModifierContext modifier,
      Span span) {
    List<Node> arguments = new ArrayList<>();
    if (from != null) {
      arguments.add(expressions.lower(from));
    }
    if (modifier != null) {
      arguments.add(expressions.lower(modifier.expression()));
    }
    return new Node.Builtin(kind(verb), arguments, span);
  }

  private Node poetic(PoeticValueContext value) {
    if (value.literal() != null) {
      return expressions.literal(value.literal());
    }
    Span place = Spans.of(source, value.start);
    if (value.start.getType() == Rockstar1Lexer.UNCLOSED_STRING) {
      throw Fault.syntax("this string is never closed").at(place);
    } else if (value.start.getType() == Rockstar1Lexer.STRAY) {
      throw Fault.syntax("expected a value, or the words of a poetic number").at(place);
    } else if (value.start.getType() != Rockstar1Lexer.POETIC_NUMBER) {
      throw Fault.syntax("a literal here must be the whole rest of the line; to compute, use 'put'")
          .at(expressions.span(value));
    }
    rejectAllButNoise(value.rawText());
    return Node.Literal.number(Poetry.digits(value.start.getText(), false), place);
  }

  /** A poetic number takes the rest of its line. Only an {@code &} can start the noise after it. */
  private void rejectAllButNoise(RawTextContext text) {
    for (int i = 1; i < text.getChildCount(); i++) {
      if (!"&,.?!;".contains(text.getChild(i).getText())) {
        Span stray = Spans.of(source, (Token) text.getChild(1).getPayload());
        String first = Character.toString(text.getChild(1).getText().codePointAt(0));
        throw Fault.syntax(Wording.quote(first) + " cannot stand in a poetic number").at(stray);
      }
    }
  }

  private Node poetic(PoeticStringContext string) {
    Span place = expressions.span(string.rawText());
    String rest = string.rawText().getText();
    String text = Poetry.string(rest);
    if (text.length() == rest.length()) {
      throw Fault.syntax("expected a space after " + Wording.quote(string.start.getText()))
          .at(place);
    }
    return Node.Literal.string(text, place);
  }
}
