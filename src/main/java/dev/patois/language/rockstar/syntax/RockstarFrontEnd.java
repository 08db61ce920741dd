package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.grammar.RockstarParser;
import dev.patois.grammar.RockstarParser.FormulaContext;
import dev.patois.grammar.RockstarParser.ProgramContext;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lowers Rockstar to the shared tree. */
public final class RockstarFrontEnd implements FrontEnd {
  private final Set<Habit> habits;
  private final RockstarGrammar grammar;

  public RockstarFrontEnd(Set<Habit> habits) {
    this.habits = habits;
    this.grammar = new RockstarGrammar(habits);
  }

  @Override
  public String name() {
    return "rockstar";
  }

  @Override
  public Program program(Parse parse) {
    return read(parse, false);
  }

  @Override
  public Program input(Parse parse) {
    return read(parse, true);
  }

  private Program read(Parse parse, boolean mayFollowOthers) {
    Lines lines = new Lines(parse, habits);
    for (ProgramContext tree : grammar.all(parse, parse.source(), RockstarParser::program)) {
      tree.line().forEach(lines::add);
    }
    Node body = withSubject(lines.finish(), lines.names(), mayFollowOthers);
    return new Program(body, Program.Result.LAST_STATEMENT);
  }

  @Override
  public Node formula(Parse parse) {
    FormulaContext tree = grammar.one(parse, parse.source(), RockstarParser::formula);
    if (tree == null) {
      return Node.Block.of(parse.source().span(0, 0));
    }
    RockstarExpressions expressions = new RockstarExpressions(parse.source());
    return withSubject(expressions.lower(tree.expression()), expressions.names(), true);
  }

  /** Starts the pronouns off, unless an earlier input of the same session has. */
  private Node withSubject(Node code, Names names, boolean mayFollowOthers) {
    if (!habits.contains(Habit.ARGUMENTS_AS_SUBJECT) || !names.hasPronouns()) {
      return code;
    }
    Span nowhere = code.span().source().span(0, 0);
    Node focus = new Node.Focus(new Node.Name(Names.ARGUMENTS, nowhere), nowhere);
    Node.Branch unset = new Node.Branch(Node.Builtin.of("lacks subject", nowhere), focus, nowhere);
    List<Node> statements = new ArrayList<>();
    statements.add(mayFollowOthers ? new Node.If(List.of(unset), null, nowhere) : focus);
    statements.addAll(code instanceof Node.Block block ? block.statements() : List.of(code));
    return new Node.Block(statements, false, code.span());
  }
}
