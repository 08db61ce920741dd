package dev.patois.language.blizzard.syntax;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.ast.Reach;
import dev.patois.grammar.BlizzardParser;
import dev.patois.grammar.BlizzardParser.CallContext;
import dev.patois.grammar.BlizzardParser.DeclarationContext;
import dev.patois.grammar.BlizzardParser.EvaluationContext;
import dev.patois.grammar.BlizzardParser.ExpressionContext;
import dev.patois.grammar.BlizzardParser.FormulaContext;
import dev.patois.grammar.BlizzardParser.GroupContext;
import dev.patois.grammar.BlizzardParser.NumberContext;
import dev.patois.grammar.BlizzardParser.OperationContext;
import dev.patois.grammar.BlizzardParser.ProgramContext;
import dev.patois.grammar.BlizzardParser.StatementContext;
import dev.patois.grammar.BlizzardParser.TextContext;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Operations;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers Blizzard to the shared tree. */
public final class BlizzardFrontEnd implements FrontEnd {
  private final BlizzardGrammar grammar = new BlizzardGrammar();

  @Override
  public String name() {
    return "blizzard";
  }

  @Override
  public Program program(Parse parse) {
    Source source = parse.source();
    List<Node> statements = new ArrayList<>();
    for (ProgramContext tree : grammar.all(parse, source, BlizzardParser::program)) {
      for (StatementContext statement : tree.statement()) {
        if (statement.exception == null) {
          statements.add(
              parse.attempt(Spans.of(source, statement), () -> statement(statement, source)));
        }
      }
    }
    Span whole = source.span(0, source.text().length());
    return new Program(new Node.Block(statements, false, whole), Program.Result.NOTHING);
  }

  @Override
  public Node formula(Parse parse) {
    Source source = parse.source();
    FormulaContext tree = grammar.one(parse, source, BlizzardParser::formula);
    Span start = source.span(0, 0);
    return tree == null
        ? Node.Block.of(start)
        : parse.attempt(start, () -> expression(tree.expression(), source));
  }

  private static Node statement(StatementContext statement, Source source) {
    if (statement instanceof DeclarationContext declaration) {
      // The declared type is neither checked nor used, so the tree drops it.
      Node name = new Node.Name(declaration.name.getText(), Spans.of(source, declaration.name));
      Node value = expression(declaration.value, source);
      return new Node.Assign(name, value, Reach.NEW, Spans.of(source, statement));
    }
    return expression(((EvaluationContext) statement).value, source);
  }

  private static Node expression(ExpressionContext expression, Source source) {
    Span span = Spans.of(source, expression);
    if (expression instanceof OperationContext) {
      return Operations.chain(
          expression, source, BlizzardFrontEnd::split, operand -> expression(operand, source));
    } else if (expression instanceof GroupContext group) {
      return expression(group.inner, source);
    } else if (expression instanceof NumberContext number) {
      if (number.sign != null && !Spans.touch(number.sign, number.digits)) {
        throw Fault.syntax("a minus sign must touch its number; there is no unary minus").at(span);
      }
      return Node.Literal.number(number.getText(), span);
    } else if (expression instanceof TextContext) {
      return Node.Literal.string(Spans.unquoted(expression.getText()), span);
    } else if (expression instanceof CallContext call) {
      List<Node> arguments = new ArrayList<>();
      call.expression().forEach(argument -> arguments.add(expression(argument, source)));
      return new Node.Builtin(call.name.getText(), arguments, span);
    }
    return new Node.Name(expression.start.getText(), span);
  }

  private static Operations.@Nullable Step<ExpressionContext> split(ExpressionContext expression) {
    return expression instanceof OperationContext it
        ? new Operations.Step<>(it.left, BinaryOp.of(it.op.getText()), it.op, it.right)
        : null;
  }
}
