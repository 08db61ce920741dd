package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.grammar.RockstarParser;
import dev.patois.grammar.RockstarParser.FormulaContext;
import dev.patois.grammar.RockstarParser.ProgramContext;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;

/** Lowers Rockstar to the shared tree. */
public final class RockstarFrontEnd implements FrontEnd {
  private final RockstarGrammar grammar = new RockstarGrammar();

  @Override
  public String name() {
    return "rockstar";
  }

  @Override
  public Program program(Parse parse) {
    Lines lines = new Lines(parse);
    for (ProgramContext tree : grammar.all(parse, parse.source(), RockstarParser::program)) {
      tree.line().forEach(lines::add);
    }
    return new Program(lines.finish(), Program.Result.LAST_STATEMENT);
  }

  @Override
  public Node formula(Parse parse) {
    FormulaContext tree = grammar.one(parse, parse.source(), RockstarParser::formula);
    return tree == null
        ? Node.Block.of(parse.source().span(0, 0))
        : new RockstarExpressions(parse.source()).lower(tree.expression());
  }
}
